import type { Meta, StoryObj } from '@storybook/react-vite';
import { ElapsedTime } from 'react-dateline';
import { commonControls, distanceControl, named, spanControls } from '../support/controls';
import { shows } from '../support/play';

const meta = {
  title: 'Components/ElapsedTime',
  component: ElapsedTime,
  tags: ['autodocs'],
  args: { start: '2025-11-03T19:23:53+00:00' },
  argTypes: { ...commonControls, ...spanControls, wording: distanceControl },
} satisfies Meta<typeof ElapsedTime>;

export default meta;
type Story = StoryObj<typeof meta>;

/** With no `end`, it runs to the present. Set the toolbar's clock running to see it tick. */
export const Default: Story = { play: shows('3 minutes, 25 seconds') };

export const Finished: Story = {
  args: { end: '2025-11-03T19:25:05+00:00', preset: 'clock' },
  play: shows('1:12'),
};

/** From a calendar date, it counts years, months and days in the display zone. */
export const Age: Story = {
  args: { start: '1990-11-03', units: ['year'] },
  play: shows('35 years'),
};

/** `useGrouping={false}` leaves out the thousands separator. */
export const NoGrouping: Story = {
  args: { start: '2022-11-03', units: ['day'], useGrouping: false },
  play: shows('1096 days'),
};

export const Wording: Story = {
  args: { start: '2025-11-03T17:30Z', wording: named('distance') },
  play: shows('about 2 hours'),
};
