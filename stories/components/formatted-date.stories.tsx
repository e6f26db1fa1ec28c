import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormattedDate, type ZonedTime } from 'react-dateline';
import { dateFns } from 'react-dateline/date-fns';
import { writtenAs } from '../code/example-code';
import { commonControls, examples, textControl } from '../support/controls';
import { shows } from '../support/play';
import { INSTANT } from '../support/settings';

const meta = {
  title: 'Components/FormattedDate',
  component: FormattedDate,
  tags: ['autodocs'],
  args: { value: '2025-11-03' },
  argTypes: { ...commonControls, format: textControl },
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

const quarter = writtenAs((t: ZonedTime) => `Q${Math.ceil(t.month / 3)} ${t.year}`, {
  code: '(t) => `Q${Math.ceil(t.month / 3)} ${t.year}`',
});

export const AFunction: Story = {
  name: 'A function',
  args: { format: 'quarter' },
  argTypes: { format: examples({ quarter }) },
  play: shows('Q4 2025'),
};

const dateFnsPatterns = ['PPPP', 'PP', 'QQQ y'].map((pattern) => [
  pattern,
  writtenAs(dateFns(pattern), {
    code: `dateFns('${pattern}')`,
    imports: ['dateFns', 'react-dateline/date-fns'],
  }),
]);

export const DateFnsPattern: Story = {
  name: 'A date-fns pattern',
  args: { format: 'PPPP' },
  argTypes: { format: examples(Object.fromEntries(dateFnsPatterns)) },
  parameters: {
    note: "date-fns lays out the date itself, so this story ignores the toolbar's Region.",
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
