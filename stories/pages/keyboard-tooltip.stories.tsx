import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { Example } from '../code/example';
import { importedAs } from '../code/example-code';
import { Heading } from '../support/heading';
import { PullRequest } from './parts/pull-request';

const meta = {
  title: 'In an app/Keyboard tooltip',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

importedAs(PullRequest, 'PullRequest', './pull-request');

export const KeyboardTooltip: StoryObj = {
  name: 'Keyboard tooltip',
  render: (_, { globals }) => (
    <>
      <Heading title="The exact date, by keyboard">
        A <code>title</code> shows only under a mouse. This tooltip also opens on Tab or a tap, and
        Escape closes it. It needs <code>npm install @radix-ui/react-tooltip</code>.
      </Heading>
      <Example globals={globals}>
        <PullRequest />
      </Example>
    </>
  ),
};

/** Runs as a test only, so that an open tooltip is checked for accessibility too. */
export const Tabbing: StoryObj = {
  render: KeyboardTooltip.render!,
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    await userEvent.tab();
    await waitFor(() =>
      expect(canvas.getByRole('tooltip')).toHaveTextContent(
        'Sunday, October 12, 2025 at 4:41:07 AM EDT',
      ),
    );
  },
};
