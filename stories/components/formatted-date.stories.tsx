import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormattedDate } from 'react-dateline';
import { dateFns } from 'react-dateline/date-fns';
import { formatControl, sharedControls, textControl } from '../support/controls';
import { shows } from '../support/play';
import { INSTANT } from '../support/settings';

const meta = {
  title: 'Components/FormattedDate',
  component: FormattedDate,
  tags: ['autodocs'],
  args: { value: '2025-11-03' },
  argTypes: { ...sharedControls, value: textControl, format: formatControl },
} satisfies Meta<typeof FormattedDate>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { play: shows('Nov 3, 2025') };

/** `short`, `medium`, `long`, `full` and `iso8601` are built in. A provider adds your own names. */
export const Named: Story = { args: { format: 'full' }, play: shows('Monday, November 3, 2025') };

/** Any string with `%` is a Ruby strftime pattern. `%o` is the day as the language writes it. */
export const Pattern: Story = { args: { format: '%a, %b %o' }, play: shows('Mon, Nov 3rd') };

export const IntlOptions: Story = {
  args: { format: { month: 'long', year: 'numeric' } },
  argTypes: { format: { control: 'object' } },
  play: shows('November 2025'),
};

export const AFunction: Story = {
  name: 'A function',
  render: (args) => (
    <FormattedDate {...args} format={(t) => `Q${Math.ceil(t.month / 3)} ${t.year}`} />
  ),
  argTypes: { format: { control: false } },
  parameters: {
    docs: {
      source: {
        code: '<FormattedDate value="2025-11-03" format={(t) => `Q${Math.ceil(t.month / 3)} ${t.year}`} />',
      },
    },
  },
  play: shows('Q4 2025'),
};

export const DateFnsPattern: Story = {
  name: 'A date-fns pattern',
  render: (args) => <FormattedDate {...args} format={dateFns('PPPP')} />,
  argTypes: { format: { control: false } },
  parameters: {
    docs: { source: { code: '<FormattedDate value="2025-11-03" format={dateFns("PPPP")} />' } },
  },
  play: shows('Monday, November 3rd, 2025'),
};

/** An instant falls on a different day in different zones. The calendar dates above do not. */
export const AnInstant: Story = {
  name: 'An instant',
  args: { value: INSTANT, timeZone: 'Asia/Tokyo' },
  play: shows('Nov 4, 2025'),
};

export const Missing: Story = {
  args: { value: null, fallback: 'No due date' },
  play: shows('No due date'),
};
