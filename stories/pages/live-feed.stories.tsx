import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useState } from 'react';
import { DateProvider, RelativeTime, useNow } from 'react-dateline';
import { expect, waitFor } from 'storybook/test';
import { Heading } from '../support/heading';
import { asTest } from '../support/play';
import { PRESETS } from '../support/presets';
import { NOW } from '../support/settings';
import { Switch } from '../support/switch';

const meta = {
  title: 'In an app/Live feed',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
  globals: { clock: 'running' },
} satisfies Meta;

export default meta;

const HISTORY: [secondsAgo: number, source: string, text: string][] = [
  [4, 'Deploy', 'Release 412 is live'],
  [50, 'Checks', 'All 1,318 tests passed on main'],
  [420, 'Billing', 'November invoices were sent'],
  [11_000, 'Security', 'The signing key was rotated'],
  [95_000, 'Backup', 'The nightly snapshot was verified'],
  [350_000, 'Status', 'The search outage was resolved'],
  [2_000_000, 'Workspace', 'The staging project was created'],
];

/** The story's clock is not the device's, so the button reads the provider's. */
function DeployButton({ onDeploy }: { onDeploy: (at: number) => void }): ReactElement {
  const now = useNow('second')!;
  return (
    <button type="button" onClick={() => onDeploy(+now)}>
      Deploy now
    </button>
  );
}

function Feed(): ReactElement {
  const [events, setEvents] = useState(() =>
    HISTORY.map(([secondsAgo, source, text]) => ({
      source,
      text,
      at: Date.parse(NOW) - secondsAgo * 1000,
    })),
  );
  const [preset, setPreset] = useState('activity');
  const deploy = (at: number): void =>
    setEvents([
      { source: 'Deploy', text: `Release ${406 + events.length} is live`, at },
      ...events,
    ]);
  return (
    <>
      <Heading title="Activity">
        All rows share one timer, and only a row whose text changes re-renders. No row names a
        preset: the provider's default does.
      </Heading>
      <div className="row">
        <DeployButton onDeploy={deploy} />
      </div>
      <Switch
        label="Preset"
        names={[...Object.keys(PRESETS), 'compact']}
        chosen={preset}
        onChoose={setPreset}
      />
      <DateProvider formats={{ relative: { ...PRESETS, default: preset } }}>
        <ul className="feed">
          {events.map(({ source, text, at }) => (
            <li key={text}>
              <span className="badge" aria-hidden="true">
                {source[0]}
              </span>
              <p>
                <strong>{source}</strong>
                <br />
                {text}
              </p>
              <RelativeTime value={at} />
            </li>
          ))}
        </ul>
      </DateProvider>
    </>
  );
}

export const LiveFeed: StoryObj = {
  name: 'Live feed',
  render: () => <Feed />,
  play: asTest(async ({ canvasElement }) => {
    const time = canvasElement.querySelector('time')!;
    const first = time.textContent;
    await waitFor(() => expect(time.textContent).not.toBe(first), { timeout: 5000 });
  }),
};

/** Runs as a test only. */
export const SwitchingPresets: StoryObj = {
  render: () => <Feed />,
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    await expect(canvas.getByText('7 minutes ago')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'social' }));
    await expect(canvas.getByText('7m')).toBeVisible();
  },
};
