import type { Meta, StoryObj } from '@storybook/react-vite';
import { CalendarTime } from 'react-dateline';
import { calendar } from 'react-dateline/date-fns';
import { commonControls, examples, named, presetControl, textControl } from '../support/controls';
import { shows } from '../support/play';
import { INSTANT } from '../support/settings';

const meta = {
  title: 'Components/CalendarTime',
  component: CalendarTime,
  tags: ['autodocs'],
  args: { value: INSTANT },
  argTypes: {
    ...commonControls,
    format: textControl,
    wording: examples({ calendar }),
    steps: examples({
      'no year in this year': [
        { within: 'year', date: { month: 'short', day: 'numeric' } },
        { date: 'medium' },
      ],
      'weekday in this week': [{ within: 'week', date: { weekday: 'long' } }, { date: 'medium' }],
    }),
    preset: presetControl('day', 'inbox'),
  },
} satisfies Meta<typeof CalendarTime>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { play: shows('Today at 2:22 PM') };

export const Yesterday: Story = {
  args: { value: '2025-11-02T15:05Z' },
  play: shows('Yesterday at 10:05 AM'),
};

export const ThisPastWeek: Story = {
  args: { value: '2025-10-30T15:05Z' },
  play: shows('Thursday at 11:05 AM'),
};

/** `separator` takes the place of the language's "at". */
export const Separator: Story = { args: { separator: ', ' }, play: shows('Today, 2:22 PM') };

/** Further away, it is a date, in `format`. */
export const LongAgo: Story = {
  args: { value: '2025-08-14T15:05Z', format: 'long' },
  play: shows('August 14, 2025'),
};

/** Today's time, then the day alone, as in a list of mail. */
export const Inbox: Story = {
  args: { value: '2025-10-30T15:05Z', preset: 'inbox' },
  play: shows('Thursday'),
};

/** A step for `"year"` hides the current year. */
export const NoCurrentYear: Story = {
  args: { value: '2025-08-14', steps: named('no year in this year') },
  play: shows(/^Aug 14$/),
};

/** date-fns' phrases are written for each language. */
export const DateFnsWording: Story = {
  name: 'date-fns wording',
  args: { value: '2025-10-30T15:05Z', wording: named('calendar') },
  parameters: {
    note: "date-fns writes the time itself, so this story ignores the toolbar's Hours and Region.",
  },
  play: shows('last Thursday at 11:05 AM'),
};
