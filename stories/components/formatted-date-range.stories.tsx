import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormattedDateRange } from 'react-dateline';
import { commonControls, examples, presetControl, textControl } from '../support/controls';
import { shows } from '../support/play';

const meta = {
  title: 'Components/FormattedDateRange',
  component: FormattedDateRange,
  tags: ['autodocs'],
  args: { start: '2025-11-03', end: '2025-11-07' },
  argTypes: {
    ...commonControls,
    format: textControl,
    startFormat: textControl,
    endFormat: textControl,
    preset: presetControl('event'),
    steps: examples({
      'weekdays within a week': [{ within: 'week', format: { weekday: 'long' } }],
      'months beyond 60 days': [
        { within: { days: 60 } },
        { format: { month: 'short', year: 'numeric' } },
      ],
    }),
  },
} satisfies Meta<typeof FormattedDateRange>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { play: shows('Nov 3 – 7, 2025') };

export const Times: Story = {
  args: { start: '2025-11-03T19:00Z', end: '2025-11-03T21:30Z' },
  play: shows('Nov 3, 2025, 2:00 – 4:30 PM'),
};

/** A pattern prints both ends. */
export const Pattern: Story = { args: { format: '%a %-d' }, play: shows('Mon 3 – Fri 7') };

export const MissingEnd: Story = {
  args: { end: null, fallback: 'Dates to be confirmed' },
  play: shows('Dates to be confirmed'),
};

export const Ongoing: Story = {
  args: { start: '2021-06', end: null, endFallback: 'Present' },
  play: shows('Jun 2021 – Present'),
};

/** `startFallback` is the text in place of a missing start. The empty step takes whole ranges, which keep their dash. */
export const Until: Story = {
  args: { start: null, steps: [{}, { startFallback: 'Until', separator: ' ' }] },
  play: shows('Until Nov 7, 2025'),
};

/** With `startOptional`, a range with no start shows its end alone. */
export const OptionalStart: Story = {
  args: { start: null, startOptional: true },
  play: shows(/^Nov 7, 2025$/),
};

export const Overnight: Story = {
  args: { start: '22:00', end: '02:00' },
  play: shows('10:00 PM – 2:00 AM'),
};

export const Event: Story = {
  args: { start: '2025-11-07T22:00', end: '2025-11-08T01:00', preset: 'event' },
  play: shows('Nov 7, 2025, 10:00 PM – 1:00 AM'),
};

/** As iCalendar has it, an all-day event ends on the day after. */
export const EndExclusive: Story = { args: { endExclusive: true }, play: shows('Nov 3 – 6, 2025') };
