import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import '../../examples/recipes/recipes.css';
import { SCREENS } from '../../examples/recipes/screens';
import { Code } from '../support/code';
import { Heading } from '../support/heading';
import { shows } from '../support/play';
import { NOW } from '../support/settings';

const meta = {
  title: 'Recipes',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

const SOURCES = import.meta.glob<string>('../../examples/recipes/*.{ts,tsx}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

type Screen = keyof typeof SCREENS;

function Screens({ names, isRunning }: { names: Screen[]; isRunning: boolean }): ReactElement {
  const [opened] = useState(Date.now);
  return (
    <>
      {names.map((name) => (
        <div key={name} className="recipe" data-testid="screen">
          {SCREENS[name](isRunning ? opened : Date.parse(NOW))}
        </div>
      ))}
    </>
  );
}

/** A page with the screen above its code. */
function page(screen: Screen, files: string, lead: string): StoryObj['render'] {
  return function Page(_, { name, globals }) {
    return (
      <>
        <Heading title={name}>{lead}</Heading>
        <Screens names={[screen]} isRunning={globals.clock === 'running'} />
        {files.split(' ').map((file) => (
          <Code key={file} label={file}>
            {SOURCES[`../../examples/recipes/${file}`]!.trim()}
          </Code>
        ))}
      </>
    );
  };
}

const ticks: StoryObj['play'] = async ({ canvas }) => {
  const screen = canvas.getAllByTestId('screen')[0]!;
  const first = screen.textContent;
  await waitFor(() => expect(screen.textContent).not.toBe(first), { timeout: 5000 });
};

export const EventsList: StoryObj = {
  name: 'An events list',
  render: page(
    'events',
    'events-list.tsx',
    'One preset prints same-day, overnight, several-day, all-day and open events.',
  ),
  play: shows('Oct 16, 2026, 10:00 PM – 1:00 AM'),
};

export const Chat: StoryObj = {
  name: 'A chat with day headings',
  render: page(
    'chat',
    'chat.tsx',
    'The headings say Today, Yesterday, a weekday or a date, and turn over at midnight.',
  ),
  play: shows('YesterdayI have left'),
};

export const Offer: StoryObj = {
  name: "An offer's countdown",
  render: page(
    'offer',
    'offer.tsx',
    'The numbers come from the hook, and a screen reader gets the text once, not on every tick.',
  ),
  globals: { clock: 'running' },
  play: ticks,
};

export const Jobs: StoryObj = {
  name: 'Running jobs',
  render: page(
    'jobs',
    'jobs.tsx',
    'A job ticks until it has an end. One with no start shows the fallback.',
  ),
  globals: { clock: 'running' },
  play: ticks,
};

export const Latencies: StoryObj = {
  name: 'A table of latencies',
  render: page('latencies', 'latencies.tsx', 'Steps give each band of lengths its own layout.'),
  play: shows('Checkout 1.50s'),
};

export const WorldClock: StoryObj = {
  name: 'A world clock',
  render: page(
    'worldClock',
    'world-clock.tsx',
    'useNow gives the present, and each row shows it in its own zone.',
  ),
  globals: { clock: 'running' },
  play: ticks,
};

export const Age: StoryObj = {
  name: 'An age',
  render: page('age', 'age.tsx', 'It goes up on the birthday itself, in the display zone.'),
  play: shows('Born October 15, 1990, aged 35 years'),
};

export const DateTile: StoryObj = {
  name: 'A date tile',
  render: page(
    'tile',
    'date-tile.tsx',
    'Parts give each piece its own style. The time keeps the order that its language has.',
  ),
  play: shows('Nov 3 2:27 PM'),
};

export const UserSettings: StoryObj = {
  name: "A user's settings",
  render: page(
    'settings',
    'user-settings.tsx',
    "Language, region, hours and zone are four props. The region sets the layout, and the words stay the language's.",
  ),
  play: shows('16 Nov 2025, 14:27'),
};

export const Orders: StoryObj = {
  name: 'A table, a toast and a CSV file',
  render: page(
    'orders',
    'user-store.ts orders.tsx',
    "One store gives the settings to the provider, and to a formatter outside React. Change the user's language and zone, then export.",
  ),
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByLabelText('language'), 'de');
    await userEvent.selectOptions(canvas.getByLabelText('zone'), 'Europe/Berlin');
    await userEvent.click(canvas.getByRole('button', { name: 'Export' }));
    // The table, the toast and the file.
    await expect(canvas.getAllByText(/17\. Oktober 2026 um 00:40/)).toHaveLength(3);
  },
};

export const Zones: StoryObj = {
  name: "A zone's label, and UTC in a tooltip",
  render: page('zones', 'zones.tsx', 'Point at the time for its tooltip.'),
  play: shows('(UTC+05:30) IST, India Standard Time'),
};

export const Names: StoryObj = {
  name: 'Names of months and weekdays',
  render: page('names', 'names.tsx', 'Change the locale in the toolbar.'),
  play: shows('Mon · Tue'),
};

export const Chart: StoryObj = {
  name: "A chart's axis and tooltip",
  render: page(
    'chart',
    'chart.tsx',
    "Recharts types a tooltip's label as any React node, so the recipe makes it a number again.",
  ),
  play: (context) => waitFor(() => shows('Nov 2Nov 3')(context)),
};

export const Sentence: StoryObj = {
  name: 'A date in a translated sentence',
  render: page(
    'sentence',
    'sentence.tsx',
    'The translator decides where the date goes, and the kit how it is written.',
  ),
  play: shows('am 1. Dezember 2026 verlängert'),
};

export const Permalink: StoryObj = {
  name: 'A short time with a full spoken form',
  render: page(
    'permalink',
    'permalink.tsx',
    'A screen reader may say 5m as five metres, so the link around it has the whole phrase.',
  ),
  play: shows('live · 5m'),
};

export const ServerClock: StoryObj = {
  name: "A server's clock",
  render: page(
    'serverClock',
    'server-clock.tsx',
    "Where a device's clock is wrong, clockOffset makes live text follow the server's.",
  ),
  globals: { clock: 'running' },
  play: ticks,
};

export const Timers: StoryObj = {
  name: 'Timers side by side',
  globals: { clock: 'running' },
  render: () => (
    <>
      <Heading title="Timers side by side">
        The offer and the jobs share one timer, and each still changes on its own second.
      </Heading>
      <Screens names={['offer', 'jobs']} isRunning />
    </>
  ),
  play: ticks,
};
