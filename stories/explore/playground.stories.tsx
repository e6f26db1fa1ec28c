import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Playground as Page } from './playground';

const meta = {
  title: 'Explore/Playground',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

export const Playground: StoryObj = {
  render: (_, { globals }) => <Page globals={globals} />,
};

/** Runs as a test only: a story that types by itself would get in a visitor's way. */
export const Typing: StoryObj = {
  ...Playground,
  tags: ['!dev'],
  beforeEach: () => () => sessionStorage.clear(),
  async play({ canvas, userEvent }) {
    const result = canvas.getByLabelText('Result');
    await expect(result).toHaveTextContent('Monday 3 November 2025, 14:22 EST');
    await userEvent.type(canvas.getByLabelText('Pattern'), ' %i');
    await userEvent.click(canvas.getByRole('button', { name: '03/04/2025' }));
    await expect(result).toHaveTextContent(/ambiguous-value.*Did you mean %M/);
  },
};
