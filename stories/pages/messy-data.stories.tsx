import type { Meta, StoryObj } from '@storybook/react-vite';
import { createFormatter, DateProvider, FormattedDate } from 'react-dateline';
import { DataTable } from '../support/data-table';
import { Heading } from '../support/heading';
import { shows } from '../support/play';

const meta = {
  title: 'In an app/Messy data',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

const SHIPPED = [
  '2025-11-03T19:22:18Z',
  '2025-10-28',
  'Tue, 21 Oct 2025 09:15:00 -0700',
  '23.10.2025',
  null,
  '',
  '2025-02-30',
  '03/04/2025',
  1762197738,
  '0000-00-00 00:00:00',
  '0001-01-01T00:00:00Z',
];

/** What the provider's onError is told about a value. */
function problemWith(value: string | number | null): string | undefined {
  let problem: string | undefined;
  createFormatter({ epochUnit: 'seconds', onError: ({ message }) => (problem = message) }).date(
    value,
  );
  return problem;
}

export const MessyData: StoryObj = {
  name: 'Messy data',
  render: () => (
    <DateProvider
      epochUnit="seconds"
      fallback={<span className="muted">Unknown</span>}
      onError={() => {}}
    >
      <Heading title="Imported orders">
        A missing value shows the provider’s fallback. So does a bad one, which also goes to{' '}
        <code>onError</code>. The page stays up, and text that could mean two dates is refused. A
        number is in milliseconds unless the provider says otherwise, and this one has{' '}
        <code>epochUnit="seconds"</code>.
      </Heading>
      <DataTable
        columns={['Order', 'In the import', 'Shipped', 'Reported']}
        rows={SHIPPED.map((value, index) => {
          const problem = problemWith(value);
          return [
            1041 + index,
            <code>{JSON.stringify(value)}</code>,
            <FormattedDate value={value} style={{ whiteSpace: 'nowrap' }} />,
            problem && <span className="danger">{problem}</span>,
          ];
        })}
      />
    </DateProvider>
  ),
  play: shows(/"2025-02-30"Unknown"2025-02-30" is not a date.*1762197738Nov 3, 2025/),
};
