import type { Meta, StoryObj } from '@storybook/react-vite';
import { Ordinal } from 'react-dateline';
import { choice, commonControls } from '../support/controls';
import { shows } from '../support/play';

const meta = {
  title: 'Components/Ordinal',
  component: Ordinal,
  tags: ['autodocs'],
  args: { value: 22 },
  argTypes: {
    ...commonControls,
    value: { control: 'number' },
    gender: choice('masculine', 'feminine'),
  },
} satisfies Meta<typeof Ordinal>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = { play: shows('22nd') };

export const Feminine: Story = {
  args: { value: 1, locale: 'fr', gender: 'feminine' },
  play: shows('1re'),
};

/** Digits are grouped as the locale groups them. */
export const Large: Story = { args: { value: 1003 }, play: shows('1,003rd') };
