import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useState } from 'react';
import { DateProvider } from 'react-dateline';
import { expect, waitFor } from 'storybook/test';
import { Example } from '../code/example';
import { importedAs } from '../code/example-code';
import { Heading } from '../support/heading';
import { asTest } from '../support/play';
import { PRESETS } from '../support/presets';
import { type Globals, NOW } from '../support/settings';
import { Switch } from '../support/switch';
import { Feed } from './parts/live-feed';

const meta = {
  title: 'In an app/Live feed',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
  globals: { clock: 'running' },
} satisfies Meta;

export default meta;

importedAs(Feed, 'Feed', './live-feed');

/** The last is the name of a built-in preset. */
const CHOICES = { ...PRESETS, compact: 'compact' };
type Choice = keyof typeof CHOICES;

function Page({ globals }: { globals: Globals }): ReactElement {
  const [choice, setChoice] = useState<Choice>('activity');
  return (
    <>
      <Heading title="Activity">
        All rows share one timer, and only a row whose text changes re-renders. No row names a
        preset: the provider's default does.
      </Heading>
      <Switch
        label="Preset"
        names={Object.keys(CHOICES) as Choice[]}
        chosen={choice}
        onChoose={setChoice}
      />
      <Example globals={globals}>
        <DateProvider formats={{ relative: { default: CHOICES[choice] } }}>
          <Feed loadedAt={NOW} />
        </DateProvider>
      </Example>
    </>
  );
}

export const LiveFeed: StoryObj = {
  name: 'Live feed',
  render: (_, { globals }) => <Page globals={globals} />,
  play: asTest(async ({ canvasElement }) => {
    const time = canvasElement.querySelector('time')!;
    const first = time.textContent;
    await waitFor(() => expect(time.textContent).not.toBe(first), { timeout: 5000 });
  }),
};

/** Runs as a test only. */
export const SwitchingPresets: StoryObj = {
  render: LiveFeed.render!,
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    await expect(canvas.getByText('7 minutes ago')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'social' }));
    await expect(canvas.getByText('7m')).toBeVisible();
  },
};
