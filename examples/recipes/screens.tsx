// Each recipe with sample data, for Storybook, the Next.js example and the tests.
import type { ReactElement } from 'react';
import {
  CalendarTime,
  Countdown,
  DateProvider,
  FormattedDate,
  FormattedDateRange,
  FormattedDateTime,
} from 'react-dateline';
import { Age } from './age';
import { Visits } from './chart';
import { Chat } from './chat';
import { DateTile } from './date-tile';
import { type CalendarEvent, EventsList } from './events-list';
import { Jobs } from './jobs';
import { Latencies } from './latencies';
import { Names } from './names';
import { Offer } from './offer';
import { OrdersScreen } from './orders-screen';
import { Permalink } from './permalink';
import { Renewal } from './sentence';
import { ServerClock } from './server-clock';
import { SettingsPanel } from './settings-panel';
import { WorldClock } from './world-clock';
import { WithUtc, ZonePicker } from './zones';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];

const EVENTS: CalendarEvent[] = [
  { name: 'Workshop', start: '2026-10-16T14:00', end: '2026-10-16T16:30' },
  { name: 'Late show', start: '2026-10-16T22:00', end: '2026-10-17T01:00' },
  { name: 'Hackathon', start: '2026-10-17T09:00', end: '2026-10-19T17:00' },
  { name: 'Book fair', start: '2026-10-20', end: '2026-10-23' },
  { name: 'Open day', start: '2026-10-24', end: '2026-10-24' },
  { name: 'Party', start: '2026-10-24T20:00' },
];

const MESSAGES = {
  en: 'Your plan renews on {date}.',
  de: 'Ihr Tarif wird am {date} verlängert.',
  ja: 'プランは{date}に更新されます。',
};

/** A server whose clock is five minutes ahead of the device's. */
const askServer = async (): Promise<number> => Date.now() + 5 * MINUTE;

export const SCREENS = {
  events: () => <EventsList events={EVENTS} />,
  chat: (now) => (
    <Chat
      messages={[
        { at: now - 12 * DAY, text: 'The draft is in the shared folder.' },
        { at: now - DAY - 9 * MINUTE, text: 'I have left a few comments.' },
        { at: now - DAY, text: 'Thanks, I will go through them.' },
        { at: now - 4 * MINUTE, text: 'All done.' },
      ]}
    />
  ),
  offer: (now) => <Offer endsAt={now + 2 * DAY + 4 * HOUR + 17 * MINUTE + 9 * SECOND} />,
  jobs: (now) => (
    <Jobs
      jobs={[
        { name: 'Install', startedAt: now - 277 * SECOND, finishedAt: now - 205 * SECOND },
        { name: 'Test', startedAt: now - 205 * SECOND },
        { name: 'Build', startedAt: now - 41_400 },
        { name: 'Deploy' },
      ]}
    />
  ),
  latencies: () => (
    <Latencies
      routes={{ Health: 0.4, Search: 250.3, Checkout: 1499, Import: 59_997, Report: 125_200 }}
    />
  ),
  worldClock: () => (
    <WorldClock
      cities={{
        Honolulu: 'Pacific/Honolulu',
        London: 'Europe/London',
        Kathmandu: 'Asia/Kathmandu',
        Auckland: 'Pacific/Auckland',
      }}
    />
  ),
  age: () => <Age bornOn="1990-10-15" />,
  tile: (now) => <DateTile at={now} />,
  settings: (now) => (
    <SettingsPanel>
      <ul className="rows">
        <li>
          Invoice date <FormattedDate value={now} format="short" />
        </li>
        <li>
          Next meeting <FormattedDateTime value={now + 13 * DAY} format="medium" />
        </li>
        <li>
          Holiday <FormattedDateRange start="2026-04-16" end="2026-04-23" dir="auto" />
        </li>
        <li>
          Last sign-in <CalendarTime value={now - DAY} />
        </li>
      </ul>
    </SettingsPanel>
  ),
  orders: () => <OrdersScreen />,
  zones: (now) => (
    <div>
      <p>
        <WithUtc at={now} />
      </p>
      <ZonePicker zones={['America/New_York', 'Asia/Kolkata', 'Europe/London']} at={now} />
    </div>
  ),
  names: () => <Names />,
  chart: (now) => (
    <Visits
      points={[48, 72, 60, 110, 96].map((value, index) => ({ at: now + (index - 4) * DAY, value }))}
    />
  ),
  sentence: () => (
    <>
      {Object.entries(MESSAGES).map(([locale, message]) => (
        <DateProvider key={locale} locale={locale}>
          <div lang={locale}>
            <Renewal message={message} on="2026-12-01" />
          </div>
        </DateProvider>
      ))}
    </>
  ),
  permalink: (now) => (
    <p>
      Release 412 is live · <Permalink href="#release-412" at={now - 5 * MINUTE} />
    </p>
  ),
  serverClock: (now) => (
    <ul className="rows">
      <li>
        By this device <Countdown end={now + 15 * MINUTE} preset="clock" />
      </li>
      <ServerClock askServer={askServer}>
        <li>
          By the server <Countdown end={now + 15 * MINUTE} preset="clock" />
        </li>
      </ServerClock>
    </ul>
  ),
} satisfies Record<string, (now: number) => ReactElement>;
