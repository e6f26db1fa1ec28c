import type { Meta, StoryObj } from '@storybook/react-vite';
import { Countdown } from 'react-dateline';
import { commonControls, spanControls, textControl } from '../support/controls';
import { shows } from '../support/play';

const meta = {
  title: 'Components/Countdown',
  component: Countdown,
  tags: ['autodocs'],
  args: { end: '2025-11-05T23:00Z' },
  argTypes: {
    ...commonControls,
    ...spanControls,
    endText: textControl,
    onEnd: { control: false },
  },
} satisfies Meta<typeof Countdown>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { play: shows('2 days, 3 hours, 32 minutes, 42 seconds') };

/** It rounds up, so it shows zero only at its end. */
export const TwoUnits: Story = { args: { maxUnits: 2 }, play: shows('2 days, 4 hours') };

export const Clock: Story = { args: { preset: 'clock' }, play: shows('51:32:42') };

export const ToADate: Story = { args: { end: '2025-12-25' }, play: shows('1 month, 22 days') };

export const Ended: Story = {
  args: { end: '2025-11-01T00:00Z', endText: 'Ended' },
  play: shows('Ended'),
};

export const Pattern: Story = { args: { format: '%-dd %T' }, play: shows('2d 03:32:42') };
