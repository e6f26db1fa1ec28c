// People copy the recipes, so each must survive an empty list, one item, equal times and a missing value.
// Those that import a large library are in recipes.test.tsx, so that it is loaded only once.
import { fireEvent } from '@testing-library/react';
import { FormattedDateTime } from 'react-dateline';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Age } from '../../examples/recipes/age';
import { Chat } from '../../examples/recipes/chat';
import { DateTile } from '../../examples/recipes/date-tile';
import { Demo as PatternsDemo } from '../../examples/recipes/demos/own-patterns';
import { EventsList } from '../../examples/recipes/events-list';
import { Feed } from '../../examples/recipes/feed';
import { Jobs } from '../../examples/recipes/jobs';
import { Latencies } from '../../examples/recipes/latencies';
import { Offer } from '../../examples/recipes/offer';
import { OrdersScreen } from '../../examples/recipes/orders-screen';
import { OwnPatterns } from '../../examples/recipes/own-patterns';
import { Permalink } from '../../examples/recipes/permalink';
import { Renewal } from '../../examples/recipes/sentence';
import { ServerClock } from '../../examples/recipes/server-clock';
import { ShortDate } from '../../examples/recipes/short-date';
import { UserDates } from '../../examples/recipes/user-settings';
import { WorldClock } from '../../examples/recipes/world-clock';
import { OfficeZones, WithUtc } from '../../examples/recipes/zones';
import { expectCleanConsole } from '../support/react';
import { DAY, HOUR, MINUTE, NOW, pass, show } from './recipes-support';

// React logs two equal keys, and the kit logs a value that it cannot use, so both fail a test.
expectCleanConsole();

beforeEach(() => {
  vi.useFakeTimers({ now: NOW, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
});

const withIds = (items) => items.map((item, id) => ({ id, ...item }));

describe.each([
  {
    name: 'the events list',
    list: (items) => <EventsList events={withIds(items)} />,
    item: { name: 'Call', start: '2026-06-17T09:00', end: '2026-06-17T09:00' },
    row: 'Call Jun 17, 2026, 9:00 AM',
    missing: { name: 'Party', start: null, end: null },
    missingRow: 'Party To be announced',
  },
  {
    name: 'the chat',
    list: (items) => <Chat messages={withIds(items)} />,
    selector: 'p',
    item: { text: 'Hello', at: NOW },
    row: 'Hello 3:00 PM',
    missing: { text: 'Bye', at: null },
    missingRow: 'Bye Sending…',
  },
  {
    name: 'the feed',
    list: (items) => <Feed posts={withIds(items)} />,
    item: { title: 'News', postedAt: NOW },
    row: 'News now',
    missing: { title: 'Plans', postedAt: null },
    missingRow: 'Plans Draft',
  },
  {
    name: 'the list of jobs',
    list: (items) => <Jobs jobs={withIds(items)} />,
    item: { name: 'Test', startedAt: NOW - HOUR, finishedAt: NOW - HOUR },
    row: 'Test 0:00',
    missing: { name: 'Deploy', startedAt: null, finishedAt: null },
    missingRow: 'Deploy Queued',
  },
  {
    name: 'the table of latencies',
    list: (items) => <Latencies routes={{ ...items }} />,
    selector: 'li > *',
    item: 250,
    row: '250ms',
    missing: null,
    missingRow: 'No data',
  },
  {
    name: 'the world clock',
    list: (items) => <WorldClock cities={{ ...items }} />,
    selector: 'li > *',
    item: 'Asia/Tokyo',
    row: 'Thu 12:00:00 AM',
    missing: null,
    missingRow: 'No time zone',
  },
  {
    name: 'the table of orders',
    list: (items) => <OrdersScreen orders={withIds(items)} />,
    selector: 'td',
    item: { placedAt: '2026-06-17T15:00Z' },
    row: 'June 17, 2026 at 11:00 AM',
    missing: { placedAt: null },
    missingRow: 'Not placed',
  },
])('$name', ({ list, selector = 'li', item, row, missing, missingRow }) => {
  test.each([
    ['an empty list', [], []],
    ['one item', [item], [row]],
    ['equal items', [item, item], [row, row]],
    ['a missing value', [missing, item], [missingRow, row]],
  ])('shows %s', (_, items, rows) => {
    expect(show(list(items)).texts(selector)).toEqual(rows);
  });
});

test.each([
  ['an age', <Age bornOn={null} />, 'No date of birth'],
  ['a date tile', <DateTile at={null} />, ''],
  ['an offer', <Offer endsAt={null} />, ''],
  ['a short date', <ShortDate value={null} />, ''],
  ['a sentence', <Renewal message="It renews on {date}." on={null} />, ''],
  ['a tooltip', <WithUtc at={null} />, ''],
])('%s with a missing value makes nothing up', (_, element, text) => {
  expect(show(element).container.textContent).toBe(text);
});

test.each([
  ['an age', <Age bornOn="2026-06-17" />, 'Born June 17, 2026, aged 0 years'],
  ['an offer', <Offer endsAt={NOW} />, 'This offer has ended.'],
  ['a short date', <ShortDate value={NOW} />, 'Jun 17'],
])('%s takes a time equal to the present', (_, element, text) => {
  expect(show(element).container.textContent).toBe(text);
});

test.each([
  [null, 'Link'],
  [NOW, 'now'],
])('a permalink at %s has the name "%s"', (at, name) => {
  const link = show(<Permalink href="#post" at={at} />)
    .getByText(name)
    .closest('a');
  expect(link.getAttribute('aria-label') ?? link.textContent).toBe(name);
});

test.each([
  ['', ''],
  ['It renews soon.', 'It renews soon.'],
  ['<b>{date}</b>, yes, {date}.', '<b>May 1, 2027</b>, yes, May 1, 2027.'],
])('the sentence "%s" has its date wherever the translator put it', (message, text) => {
  expect(show(<Renewal message={message} on="2027-05-01" />).texts('p')).toEqual([text]);
});

test.each([
  [[], []],
  [[null], []],
  [['Asia/Kolkata'], ['(UTC+05:30) IST, India Standard Time']],
  [['Asia/Kolkata', 'Asia/Calcutta'], ['(UTC+05:30) IST, India Standard Time']],
  [['America/Not_Yet'], ['America/Not_Yet']],
])('the menu of the zones %j has each once', (zones, options) => {
  expect(show(<OfficeZones zones={zones} at={NOW} />).texts('option')).toEqual(options);
});

test.each([
  [[], 'There are no orders to export', []],
  [[{ id: 7, placedAt: null }], 'Exported up to order 7', ['7,""']],
])('an export of %j says what it did', (orders, toast, csv) => {
  const { getByText, texts } = show(<OrdersScreen orders={orders} />);
  fireEvent.click(getByText('Export'));
  expect(texts('.toast, .csv')).toEqual([toast, ...csv]);
});

test("a profile of nulls leaves the app's settings", () => {
  const profile = { language: null, region: null, hours: null, firstDay: null, zone: null };
  const page = (
    <UserDates profile={profile}>
      <FormattedDateTime value={NOW} />
    </UserDates>
  );
  const { texts } = show(page, { locale: 'de', timeZone: 'Asia/Tokyo' });
  expect(texts('time')).toEqual(['18.06.2026, 00:00']);
});

test.each([null, NOW])("a server that answers %s leaves the device's clock", async (answer) => {
  const { texts } = show(
    <ServerClock askServer={async () => answer}>
      <Permalink href="#post" at={NOW - 5 * MINUTE} />
    </ServerClock>,
  );
  await pass(0);
  expect(texts('time')).toEqual(['5m']);
});

describe("the chat's headings", () => {
  const chatAt = (...times) => <Chat messages={withIds(times.map((at) => ({ at, text: '' })))} />;

  test('are not repeated for equal times, or after a message with no time', () => {
    expect(show(chatAt(null, NOW, NOW, null, NOW)).texts('h2')).toEqual(['Today']);
  });

  test('regroup the messages in another zone, and change at midnight', async () => {
    const { texts, change } = show(chatAt(NOW - MINUTE, NOW));
    change({ timeZone: 'Asia/Tokyo' });
    expect(texts('h2')).toEqual(['Yesterday', 'Today']);
    vi.setSystemTime(NOW + DAY);
    await pass(MINUTE);
    expect(texts('h2')).toEqual(['Wednesday', 'Yesterday']);
  });
});

describe("a user's own patterns", () => {
  test.each([
    ['Date', '', ['Jun 17, 2026', '15:00']],
    ['Date', 'dd.MM.yyyy', ['Jun 17, 2026', '15:00']],
    ['Date', '%d.%m.%', ['Jun 17, 2026', '15:00']],
    ['Date', '%H:%M', ['Jun 17, 2026', '15:00']],
    ['Time', ' ', ['17.06.2026', '3:00 PM']],
    ['Time', 'HH:mm', ['17.06.2026', '3:00 PM']],
    ['Time', '%d %H', ['17.06.2026', '3:00 PM']],
  ])('%s pattern "%s" gets a message, and the default', (kind, value, dateAndTime) => {
    const { texts, getByLabelText } = show(<PatternsDemo now={NOW} />);
    const field = getByLabelText(`${kind} pattern`);
    const message = document.getElementById(field.getAttribute('aria-describedby'));
    expect(message.textContent).toBe('');
    fireEvent.change(field, { target: { value } });
    expect(message.textContent).toMatch(/^Enter a pattern such as %/);
    expect(texts('time')).toEqual([...dateAndTime, 'Jun 17, 2026, 3:00 PM']);
  });

  test("fall back to the app's own default when they are missing", () => {
    const page = (
      <OwnPatterns datePattern={null} timePattern={null}>
        <FormattedDateTime value={NOW} />
      </OwnPatterns>
    );
    const { texts } = show(page, { formats: { dateTime: { default: '%F %R' } } });
    expect(texts('time')).toEqual(['2026-06-17 15:00']);
  });
});

test('a short date keeps the lower case of a Hungarian month', () => {
  expect(show(<ShortDate value="2026-03-12" />, { locale: 'hu' }).texts('time')).toEqual([
    'márc. 12.',
  ]);
});
