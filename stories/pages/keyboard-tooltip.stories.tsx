import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Code } from '../support/code';
import { Heading } from '../support/heading';
import { INSTANT } from '../support/settings';
import { ExactTime } from './exact-time';
import source from './exact-time.tsx?raw';

const meta = {
  title: 'In an app/Keyboard tooltip',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

export const KeyboardTooltip: StoryObj = {
  name: 'Keyboard tooltip',
  render: () => (
    <>
      <Heading title="The exact date, by keyboard">
        A <code>title</code> shows only under a mouse. This tooltip also opens on Tab or a tap, and
        Escape closes it.
      </Heading>
      <dl className="card facts">
        <dt>Opened</dt>
        <dd>
          <ExactTime value="2025-10-12T08:41:07Z" />
        </dd>
        <dt>Approved</dt>
        <dd>
          <ExactTime value="2025-11-02T15:05:51Z" />
        </dd>
        <dt>Merged</dt>
        <dd>
          <ExactTime value={INSTANT} />
        </dd>
      </dl>
      <Code label="The component">{source}</Code>
    </>
  ),
};

/** Runs as a test only. */
export const Tabbing: StoryObj = {
  render: KeyboardTooltip.render!,
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    await userEvent.tab();
    await expect(canvas.getByRole('tooltip')).toHaveTextContent(
      'Sunday, October 12, 2025 at 4:41:07 AM EDT',
    );
    await userEvent.keyboard('{Escape}');
    await expect(canvas.queryByRole('tooltip')).toBeNull();
    await userEvent.tab();
    await expect(canvas.getByRole('tooltip')).toBeVisible();
  },
};
