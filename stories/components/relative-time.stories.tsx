import type { Meta, StoryObj } from '@storybook/react-vite';
import { RelativeTime } from 'react-dateline';
import {
  choice,
  commonControls,
  distanceControl,
  examples,
  named,
  presetControl,
  textControl,
  unitsControl,
} from '../support/controls';
import { shows } from '../support/play';
import { PRESETS } from '../support/presets';
import { INSTANT, NOW } from '../support/settings';
import { withTimeSlider } from './time-slider';

const meta = {
  title: 'Components/RelativeTime',
  component: RelativeTime,
  tags: ['autodocs'],
  args: { value: INSTANT },
  argTypes: {
    ...commonControls,
    format: textControl,
    wording: distanceControl,
    threshold: examples({
      '24 hours': { hours: 24 },
      '7 days': { days: 7 },
      '1 month': { months: 1 },
    }),
    steps: examples({ social: PRESETS.social.steps, chat: PRESETS.chat.steps }),
    units: unitsControl('year', 'month', 'week', 'day', 'hour', 'minute', 'second'),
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
  decorators: [withTimeSlider],
  parameters: { setsItsArgs: true },
  play: shows('5 minutes ago'),
};

export const Narrow: Story = { args: { width: 'narrow' }, play: shows('5m ago') };

/** A built-in preset. Explore → Preset editor makes your own. */
export const Compact: Story = { args: { preset: 'compact' }, play: shows('5m') };

/** From the threshold on, the date says more than "3 weeks ago" does. */
export const Threshold: Story = {
  args: { value: '2025-10-10T15:05Z', threshold: named('7 days'), format: 'long' },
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
  args: { value: '2025-11-03T17:20Z', wording: named('distance') },
  play: shows('about 2 hours ago'),
};

/** This story has the clock running, whatever the toolbar says. */
export const Ticking: Story = {
  args: { value: NOW, precision: 'second' },
  globals: { clock: 'running' },
};
