import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormattedDuration } from 'react-dateline';
import { writtenAs } from '../code/example-code';
import { commonControls, durationControls, examples, named } from '../support/controls';
import { shows } from '../support/play';

const meta = {
  title: 'Components/FormattedDuration',
  component: FormattedDuration,
  tags: ['autodocs'],
  args: { value: 'PT1H30M' },
  argTypes: {
    ...commonControls,
    ...durationControls,
  },
  // The control is for text, but digits alone are meant as a number.
  render: ({ value, ...props }) => (
    <FormattedDuration value={/^-?[\d.]+$/.test(`${value}`) ? Number(value) : value} {...props} />
  ),
} satisfies Meta<typeof FormattedDuration>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { play: shows('1 hour, 30 minutes') };

export const Narrow: Story = { args: { width: 'narrow' }, play: shows('1h 30m') };

export const Digital: Story = { args: { width: 'digital' }, play: shows('1:30:00') };

export const Clock: Story = { args: { value: 'PT3M25.3S', preset: 'clock' }, play: shows('3:25') };

/** Milliseconds are balanced up to days. `maxUnits` cuts off the rest. */
export const Milliseconds: Story = {
  args: { value: 187_140_000, maxUnits: 2 },
  argTypes: { value: { control: 'number' } },
  play: shows('2 days, 3 hours'),
};

/** `inputUnit` says what a number counts. */
export const Seconds: Story = {
  args: { value: 5400, inputUnit: 'seconds' },
  argTypes: { value: { control: 'number' } },
  play: shows('1 hour, 30 minutes'),
};

/** `useGrouping={false}` leaves out the thousands separator. */
export const NoGrouping: Story = {
  args: { units: ['second'], width: 'narrow', useGrouping: false },
  play: shows('5400s'),
};

export const Rounded: Story = {
  args: { value: 'PT59M36S', maxUnits: 1, rounding: 'nearest' },
  play: shows('1 hour'),
};

/** The largest unit of a pattern takes all above it. */
export const Pattern: Story = {
  args: { value: 'PT65S', format: '%-Mm %Ss' },
  play: shows('1m 05s'),
};

export const Separator: Story = { args: { separator: ' ' }, play: shows('1 hour 30 minutes') };

/** `labels` are your own words for the units, with `{n}` for the number. */
export const Labels: Story = {
  args: { labels: named('short'), separator: ' ' },
  play: shows('1hr 30min'),
};

export const FixedDecimals: Story = {
  args: { maxUnits: 1, minFractionDigits: 2 },
  play: shows('1.50 hours'),
};

const about = writtenAs(({ text }: { text: string }) => `about ${text}`, {
  code: '({ text }) => `about ${text}`',
});

export const AFunction: Story = {
  name: 'A function',
  args: { format: 'about', maxUnits: 1, rounding: 'nearest' },
  argTypes: { format: examples({ about }) },
  play: shows('about 2 hours'),
};

/** Change the value: the first step that it is shorter than lays it out. */
export const Steps: Story = {
  args: {
    value: 1500,
    steps: named('latency'),
  },
  argTypes: { value: { control: 'number' } },
  play: shows('1.50s'),
};
