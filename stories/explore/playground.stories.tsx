import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { settingsFrom } from '../support/settings';
import { Playground as Page } from './playground';

const meta = {
  title: 'Explore/Playground',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

export const Playground: StoryObj = {
  render: (_, { globals }) => <Page settings={settingsFrom(globals)} />,
};

/** Runs as a test only: a story that types by itself would get in a visitor's way. */
export const Typing: StoryObj = {
  ...Playground,
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    const result = canvas.getByLabelText('Result');
    await expect(result).toHaveTextContent('Monday, November 3rd at 2:22pm EST');
    await userEvent.clear(canvas.getByLabelText('Pattern'));
    await userEvent.type(canvas.getByLabelText('Pattern'), '%b');
    await userEvent.click(canvas.getByLabelText('Add %Y'));
    await expect(result).toHaveTextContent('Nov 2025');
    await expect(canvas.getByRole('figure')).toHaveTextContent('dateTime: { default: "%b %Y" }');
    await userEvent.click(canvas.getByRole('button', { name: '03/04/2025' }));
    await expect(result).toHaveTextContent(/ambiguous-value.*strptime/);
  },
};
