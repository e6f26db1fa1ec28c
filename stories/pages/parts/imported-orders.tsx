import type { ReactElement } from 'react';
import { createFormatter, DateProvider, FormattedDate } from 'react-dateline';
import { DataTable } from './data-table';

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

/** Returns what `onError` is told about a value. */
function problemWith(value: string | number | null): string | undefined {
  let problem: string | undefined;
  createFormatter({ epochUnit: 'seconds', onError: ({ message }) => (problem = message) }).date(
    value,
  );
  return problem;
}

export function ImportedOrders(): ReactElement {
  return (
    // The table shows each problem, so this onError has nothing to do. An app would log them here.
    <DateProvider epochUnit="seconds" fallback={<em>Unknown</em>} onError={() => {}}>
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
  );
}
