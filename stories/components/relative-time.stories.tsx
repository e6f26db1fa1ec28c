import type { Meta, StoryObj } from '@storybook/react-vite';
import { RelativeTime } from 'react-dateline';
import { distance } from 'react-dateline/date-fns';
import { fireEvent } from 'storybook/test';
import {
  choice,
  formatControl,
  presetControl,
  sharedControls,
  textControl,
} from '../support/controls';
import { shows } from '../support/play';
import { INSTANT } from '../support/settings';
import { TimeSlider } from './time-slider';

const meta = {
  title: 'Components/RelativeTime',
  component: RelativeTime,
  tags: ['autodocs'],
  args: { value: INSTANT },
  argTypes: {
    ...sharedControls,
    value: textControl,
    format: formatControl,
    wording: { control: false },
    preset: presetControl('compact'),
    tense: choice('past', 'future'),
    rounding: choice('calendar', 'down', 'nearest', 'up'),
    width: choice('long', 'short', 'narrow'),
    numeric: choice('auto', 'always'),
    precision: choice('minute', 'second'),
  },
} satisfies Meta<typeof RelativeTime>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { play: shows('5 minutes ago') };

/** Drag the value from three years before the present to three years after it. */
export const ThroughTime: Story = {
  render: (args) => <TimeSlider {...args} />,
  argTypes: { value: { control: false } },
  parameters: { docs: { canvas: { sourceState: 'none' } } },
  async play(context) {
    await fireEvent.change(context.canvas.getByRole('slider'), { target: { value: -9 } });
    await shows('yesterday')(context);
  },
};

export const Narrow: Story = { args: { width: 'narrow' }, play: shows('5m ago') };

/** A built-in preset. Explore → Preset editor makes your own. */
export const Compact: Story = { args: { preset: 'compact' }, play: shows('5m') };

/** From the threshold on, the date says more than "3 weeks ago" does. */
export const Threshold: Story = {
  args: { value: '2025-10-10T15:05Z', threshold: { days: 7 }, format: 'long' },
  play: shows('October 10, 2025'),
};

/** A calendar date counts in days. */
export const ADueDate: Story = {
  name: 'A due date',
  args: { value: '2025-11-04' },
  play: shows('tomorrow'),
};

export const DateFnsWording: Story = {
  name: 'date-fns wording',
  args: { value: '2025-11-03T17:20Z', wording: distance },
  parameters: {
    docs: { source: { code: '<RelativeTime value="2025-11-03T17:20Z" wording={distance} />' } },
  },
  play: shows('about 2 hours ago'),
};

/** This one is on the real clock, and counts from when the page loaded. */
export const Ticking: Story = {
  args: { value: new Date().toISOString(), precision: 'second' },
  globals: { clock: 'running' },
};
