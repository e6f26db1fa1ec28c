import type { Meta, StoryObj } from '@storybook/react-vite';
import { ExampleFiles } from '../code/example';
import { importedAs } from '../code/example-code';
import { Heading } from '../support/heading';
import { shows } from '../support/play';
import { ImportedOrders } from './parts/imported-orders';

const meta = {
  title: 'In an app/Messy data',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

importedAs(ImportedOrders, 'ImportedOrders', './imported-orders');

export const MessyData: StoryObj = {
  name: 'Messy data',
  render: (_, { globals }) => (
    <>
      <Heading title="Imported orders">
        A missing value shows the provider’s fallback. So does a bad one, which also goes to{' '}
        <code>onError</code>. The page stays up, and text that could mean two dates is refused. A
        number is in milliseconds unless the provider says otherwise, and this one has{' '}
        <code>epochUnit="seconds"</code>.
      </Heading>
      <div className="screen wide" data-testid="result">
        <ImportedOrders />
      </div>
      <ExampleFiles element={<ImportedOrders />} globals={globals} />
    </>
  ),
  play: shows(/"2025-02-30"Unknown"2025-02-30" is not a date.*1762197738Nov 3, 2025/),
};
