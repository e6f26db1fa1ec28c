import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';
import { expect, waitFor } from 'storybook/test';
import { Example } from '../code/example';
import { importedAs, writtenAs } from '../code/example-code';
import { Heading } from '../support/heading';
import { asTest, shows } from '../support/play';
import { NOW } from '../support/settings';

const meta = {
  title: 'Recipes',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

const DEMOS = import.meta.glob<ComponentType<{ now?: number }>>(
  '../../examples/recipes/demos/*.tsx',
  { import: 'Demo', eager: true },
);

const now = writtenAs(Date.parse(NOW), { code: `Date.parse('${NOW}')` });

/** Returns a page with one of examples/recipes/demos above its files. */
function page(demo: string, lead: string): StoryObj['render'] {
  const Demo = DEMOS[`../../examples/recipes/demos/${demo}.tsx`]!;
  importedAs(Demo, 'Demo', `./demos/${demo}`);
  const takesProps = (Demo as () => unknown).length > 0;
  return (_, { name, globals }) => (
    <>
      <Heading title={name}>{lead}</Heading>
      <Example globals={globals}>{takesProps ? <Demo now={now} /> : <Demo />}</Example>
    </>
  );
}

const ticks = asTest(async ({ canvas }) => {
  const screen = canvas.getByTestId('result');
  const first = screen.textContent;
  await waitFor(() => expect(screen.textContent).not.toBe(first), { timeout: 5000 });
});

// The sidebar's search reads only the names, so they have the words that people look for.

export const EventsList: StoryObj = {
  name: 'An events list',
  render: page(
    'events',
    'One preset prints same-day, overnight, several-day, all-day and open events.',
  ),
  play: shows('Oct 16, 2026, 10:00 PM – 1:00 AM'),
};

export const Chat: StoryObj = {
  name: 'A chat with day headings',
  render: page(
    'chat',
    'The headings say Today, Yesterday, a weekday or a date, and change at midnight.',
  ),
  play: shows('YesterdayI have left'),
};

export const Feed: StoryObj = {
  name: "A feed's timestamps",
  render: page(
    'feed',
    'An app defines two presets: a default for all relative time, and a short one for its feed.',
  ),
  play: shows('Release notes 30sA faster search 5m'),
};

export const ShortDate: StoryObj = {
  name: 'Hide the current year',
  render: page(
    'short-date',
    'Which year is current depends on the present, so this is a step of CalendarTime, and not a format of FormattedDate.',
  ),
  play: shows('Updated Oct 14Created Sep 29, 2024'),
};

export const Age: StoryObj = {
  name: 'A birthday and an age',
  render: page('age', 'The birthday is the same day in every zone, and the age goes up on it.'),
  play: shows('Born October 15, 1990, aged 35 years'),
};

export const Periods: StoryObj = {
  name: 'Labels for a week and a quarter',
  render: page(
    'periods',
    'date-fns finds the ends of the week, and the kit says where a week starts and prints it. It needs date-fns installed.',
  ),
  play: shows('Jun 8 – 14, 2026'),
};

export const DateTile: StoryObj = {
  name: 'A date tile',
  render: page(
    'tile',
    'Parts give each piece its own style. The time keeps the order that its language has.',
  ),
  play: shows('Nov 3 2:27 PM'),
};

export const Offer: StoryObj = {
  name: "An offer's countdown",
  render: page(
    'offer',
    'The numbers come from the hook. A screen reader gets the text once, and not on every tick.',
  ),
  globals: { clock: 'running' },
  play: ticks,
};

export const Jobs: StoryObj = {
  name: 'Running jobs',
  render: page('jobs', 'A job ticks until it has an end. One with no start shows the fallback.'),
  globals: { clock: 'running' },
  play: ticks,
};

export const Timers: StoryObj = {
  name: 'Timers side by side',
  render: page(
    'timers',
    'The offer and the jobs share one timer, and each still changes on its own second.',
  ),
  globals: { clock: 'running' },
  play: ticks,
};

export const Latencies: StoryObj = {
  name: 'A table of latencies',
  render: page(
    'latencies',
    'Labels and steps take it from microseconds to hours, and it is all plain data.',
  ),
  play: shows('Health 400µsSearch 250msCheckout 1.50s'),
};

export const UserSettings: StoryObj = {
  name: 'Settings: timezone, 24-hour time, date picker',
  render: page(
    'settings',
    'Language, region, hours, first day and zone are five props of the provider. The date picker reads them back with useDateSettings. It keeps its pick as a calendar date, which is the same day in every zone. It needs react-day-picker installed.',
  ),
  play: shows('16 Nov 2025, 14:27'),
};

export const OwnPatterns: StoryObj = {
  name: "A user's own date and time patterns",
  render: page(
    'own-patterns',
    'The two patterns that a user chose also make the format for a date with a time. Empty a field, or type dd.MM.yyyy: the user gets a message, and the default is used.',
  ),
  play: shows('Both 03.11.2025 14:27'),
};

export const Zones: StoryObj = {
  name: 'A timezone label, and UTC in a tooltip',
  render: page('zones', 'Point at the time to see its tooltip.'),
  play: shows('(UTC+05:30) IST, India Standard Time'),
};

export const WorldClock: StoryObj = {
  name: 'A world clock',
  render: page('world-clock', 'useNow returns the present, and each row shows it in its own zone.'),
  globals: { clock: 'running' },
  play: ticks,
};

export const Names: StoryObj = {
  name: 'Names of months and weekdays',
  render: page(
    'names',
    "The first week starts on the locale's first day, and the second has weekStartsOn={1}.",
  ),
  play: shows('Sun · Mon · Tue'),
};

export const Orders: StoryObj = {
  name: 'A table, a toast and a CSV file',
  render: page(
    'orders',
    "One store gives the settings to the provider, and to a formatter outside React. Change the user's language and zone, and then export. It needs zustand installed.",
  ),
  play: asTest(async ({ canvas, userEvent }) => {
    await userEvent.selectOptions(canvas.getByLabelText('language'), 'de');
    await userEvent.selectOptions(canvas.getByLabelText('zone'), 'Europe/Berlin');
    await userEvent.click(canvas.getByRole('button', { name: 'Export' }));
    // The table, the toast and the file.
    await expect(canvas.getAllByText(/17\. Oktober 2026 um 00:40/)).toHaveLength(3);
  }),
};

export const Chart: StoryObj = {
  name: "A chart's axis and tooltip",
  render: page(
    'chart',
    "Each bar's day is a calendar date, so its label is the same in every zone. It needs recharts installed.",
  ),
  play: (context) => waitFor(() => shows('Nov 2Nov 3')(context)),
};

export const TimeAxis: StoryObj = {
  name: "A chart's time axis",
  render: page(
    'time-axis',
    'The longer the interval, the further apart the ticks are. Each shows its time, or at midnight the date. It needs recharts installed.',
  ),
  play: (context) => waitFor(() => shows('6 PMNov 36 AM')(context)),
};

export const Sentence: StoryObj = {
  name: 'A date in a translated sentence',
  render: page(
    'sentence',
    'The translator decides where the date goes, and the kit decides how it is written.',
  ),
  play: shows('am 1. Dezember 2026 verlängert'),
};

export const Permalink: StoryObj = {
  name: 'A short time with a full spoken form',
  render: page(
    'permalink',
    'A screen reader may say 5m as five metres, so the link around it has the whole phrase.',
  ),
  play: shows('live · 5m'),
};

export const ServerClock: StoryObj = {
  name: "A server's clock",
  render: page(
    'server-clock',
    "Where a device's clock is wrong, clockOffset makes live text follow the server's.",
  ),
  globals: { clock: 'running' },
  play: ticks,
};
