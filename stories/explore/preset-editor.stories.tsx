import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { shows } from '../support/play';
import { PresetEditor as Page } from './preset-editor';

const meta = {
  title: 'Explore/Preset editor',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

export const PresetEditor: StoryObj = {
  name: 'Preset editor',
  render: (_, { globals }) => <Page globals={globals} />,
  play: shows('30 secondsjust nowjust now5 minutes5m'),
};

/** Runs as a test only. */
export const Editing: StoryObj = {
  render: (_, { globals }) => <Page globals={globals} />,
  tags: ['!dev'],
  beforeEach: () => () => sessionStorage.clear(),
  async play({ canvas, userEvent }) {
    const results = canvas.getByRole('table');
    await userEvent.selectOptions(canvas.getByLabelText('Step 2 shows'), 'words: 5 min. ago');
    await userEvent.click(canvas.getByLabelText('Remove step 1'));
    await expect(results).toHaveTextContent('30 secondsnownow5 minutes5 min. agoin 5 min.');
    await expect(canvas.getByRole('figure')).toHaveTextContent(
      "steps: [ { within: { days: 7 }, width: 'short' },",
    );
    await userEvent.type(canvas.getByLabelText(/^Locale/), 'pt-BR');
    await expect(results).toHaveTextContent('há 5 min.');
  },
};
