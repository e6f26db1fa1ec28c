import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormattedTime } from 'react-dateline';
import { commonControls, textControl } from '../support/controls';
import { shows } from '../support/play';
import { INSTANT } from '../support/settings';

const meta = {
  title: 'Components/FormattedTime',
  component: FormattedTime,
  tags: ['autodocs'],
  args: { value: INSTANT },
  argTypes: { ...commonControls, format: textControl },
} satisfies Meta<typeof FormattedTime>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { play: shows('2:22 PM') };

/** `%Z` is the tz database's abbreviation, in every part of the world that has one. */
export const WithItsZone: Story = {
  args: { format: '%H:%M %Z', timeZone: 'Australia/Sydney' },
  play: shows('06:22 AEDT'),
};

/** A time of day, such as an opening hour, is shown as written in every zone. */
export const TimeOfDay: Story = { args: { value: '09:30' }, play: shows('9:30 AM') };

/** `timeZone="input"` keeps the offset that the value came with, as a departure board does. */
export const AtItsOwnOffset: Story = {
  args: { value: '2025-11-03T18:05+09:00', timeZone: 'input', format: 'long' },
  play: shows('6:05:00 PM GMT+9'),
};
