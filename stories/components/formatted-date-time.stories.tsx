import type { Meta, StoryObj } from '@storybook/react-vite';
import { FormattedDateTime } from 'react-dateline';
import { commonControls, textControl } from '../support/controls';
import { shows } from '../support/play';
import { INSTANT } from '../support/settings';

const meta = {
  title: 'Components/FormattedDateTime',
  component: FormattedDateTime,
  tags: ['autodocs'],
  args: { value: INSTANT },
  argTypes: { ...commonControls, format: textControl },
} satisfies Meta<typeof FormattedDateTime>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { play: shows('Nov 3, 2025, 2:22 PM') };

export const Named: Story = {
  args: { format: 'full' },
  play: shows('Monday, November 3, 2025 at 2:22:18 PM EST'),
};

/** A pinned pattern keeps its zone, whatever the toolbar says. */
export const Pinned: Story = {
  args: { format: { pattern: '%F %T %Z', timeZone: 'UTC' } },
  argTypes: { format: { control: 'object' } },
  play: shows('2025-11-03 19:22:18 UTC'),
};

/** Databases often give UTC with no offset. `inputTimeZone` says so. */
export const FromADatabase: Story = {
  name: 'From a database',
  args: { value: '2025-11-03 19:22:18', inputTimeZone: 'UTC' },
  play: shows('2:22 PM'),
};

export const EpochSeconds: Story = {
  args: { value: 1762197738, epochUnit: 'seconds' },
  argTypes: { value: { control: 'number' } },
  play: shows('Nov 3, 2025, 2:22 PM'),
};
