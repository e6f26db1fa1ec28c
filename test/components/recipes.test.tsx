import { fireEvent } from '@testing-library/react';
import { useState, version } from 'react';
import { DateProvider } from 'react-dateline';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Visits } from '../../examples/recipes/chart';
import { DatePicker } from '../../examples/recipes/date-picker';
import { QuarterLabel, WeekLabel } from '../../examples/recipes/period-labels';
import { SCREENS } from '../../examples/recipes/screens';
import { Load } from '../../examples/recipes/time-axis';
import { store } from '../../examples/recipes/user-store';
import { expectCleanConsole, serve } from '../support/react';
import { DAY, HOUR, MINUTE, NOW, pass, show } from './recipes-support';

expectCleanConsole();

beforeEach(() => {
  vi.useFakeTimers({ now: NOW, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  store.setState(store.getInitialState());
});

const open = (name, locale?, timeZone = 'UTC') => show(SCREENS[name](NOW), { locale, timeZone });

test.each([
  [
    'events',
    'span',
    [
      'Oct 16, 2026, 2:00 – 4:30 PM',
      'Oct 16, 2026, 10:00 PM – 1:00 AM',
      'Oct 17, 2026, 9:00 AM – Oct 19, 2026, 5:00 PM',
      'Oct 20 – 23, 2026',
      'Oct 24, 2026',
      'Oct 24, 2026, 8:00 PM',
    ],
  ],
  [
    'feed',
    'ul:first-of-type time',
    ['now', '5 minutes ago', '3 days ago', 'May 28, 2026', 'May 13, 2025'],
  ],
  ['feed', 'ul:last-of-type time', ['30s', '5m', '3d', 'May 28', 'May 13, 2025']],
  ['latencies', 'time', ['400µs', '250ms', '1.50s', '1m 0s', '2m 5s', '1h 30m']],
  ['periods', 'li > *', ['Jun 7 – 13, 2026', 'Jun 8 – 14, 2026', 'Q2 2026']],
  ['shortDate', 'time', ['May 28', 'May 13, 2025']],
  ['names', 'p:nth-child(2)', ['Sun · Mon · Tue · Wed · Thu · Fri · Sat']],
  ['chat', 'h2', ['Jun 5', 'Yesterday', 'Today']],
  ['age', 'p', ['Born October 15, 1990, aged 35 years']],
  ['tile', 'b, small, span', ['Jun', '17', '3:00 PM', 'PM']],
  ['chat', 'h2[aria-live="off"]', ['Jun 5', 'Yesterday', 'Today']],
  [
    'zones',
    'option',
    [
      '(UTC-04:00) EDT, Eastern Daylight Time',
      '(UTC+05:30) IST, India Standard Time',
      '(UTC+01:00) BST, British Summer Time',
    ],
  ],
  ['zones', 'time[title$="2026-06-17 15:00 UTC"]', ['Jun 17, 2026, 3:00 PM']],
  ['names', 'p:last-child', ['Mon · Tue · Wed · Thu · Fri · Sat · Sun']],
  ['sentence', 'time', ['December 1, 2026', '1. Dezember 2026', '2026年12月1日']],
  ['permalink', 'a[aria-label="5 minutes ago, 5m"]', ['5m']],
])('%s', (name, selector, expected) => {
  expect(open(name).texts(selector)).toEqual(expected);
});

// Recharts loads the React beside it, whichever the tests are given.
test.runIf(parseInt(version) > 18)("Recharts' axis and tooltip have the kit's dates", async () => {
  const { texts } = open('chart');
  await pass(100);
  expect(texts('.recharts-cartesian-axis-tick-value').at(-1)).toBe('Jun 17');
  expect(texts('.recharts-tooltip-label')).toEqual(['June 17, 2026']);
});

test.runIf(parseInt(version) > 18).each([
  [
    'UTC',
    ['6 PM', 'Jun 17', '6 AM', '12 PM', 'Jun 15', '12 PM', 'Jun 16', '12 PM', 'Jun 17', '12 PM'],
  ],
  // It is 8:45 PM there.
  [
    'Asia/Kathmandu',
    ['Jun 17', '6 AM', '12 PM', '6 PM', 'Jun 15', '12 PM', 'Jun 16', '12 PM', 'Jun 17', '12 PM'],
  ],
])('in %s the time axis has hours, and the date at midnight', async (zone, ticks) => {
  const { texts } = open('timeAxis', 'en-US', zone);
  await pass(100);
  expect(texts('.recharts-cartesian-axis-tick-value')).toEqual(ticks);
});

test('the date tile has the whole name of a Japanese month', () => {
  expect(open('tile', 'ja').texts('span, b')).toEqual(['6月', '17', '15:00']);
});

test("a user's two patterns make the format of a date and time", () => {
  const { texts, getByLabelText } = open('ownPatterns');
  expect(texts('time')).toEqual(['17.06.2026', '15:00', '17.06.2026 15:00']);
  fireEvent.change(getByLabelText('Time pattern'), { target: { value: '%-I%P' } });
  expect(texts('time')).toEqual(['17.06.2026', '3pm', '17.06.2026 3pm']);
});

test("the date picker follows the user's language, first day and zone", () => {
  const { texts, getByLabelText, container } = open('settings');
  const choose = (label, value) => fireEvent.change(getByLabelText(label), { target: { value } });
  expect(texts('.rdp-weekday').join(' ')).toBe('Mon Tue Wed Thu Fri Sat Sun');
  expect(texts('.rdp-today')).toEqual(['17']);

  choose('language', 'de');
  choose('first day', '0');
  choose('zone', 'Asia/Tokyo');
  expect(texts('.rdp-caption_label')).toEqual(['Juni 2026']);
  expect(texts('.rdp-weekday').join(' ')).toBe('So Mo Di Mi Do Fr Sa');
  fireEvent.click(container.querySelector('.rdp-today button'));
  expect(texts('.rdp-footer')).toEqual(['Donnerstag, 18. Juni 2026']);
  expect(texts('option')).toEqual(
    expect.arrayContaining(['(UTC+00:00) UTC', '(UTC+05:30) Kolkata']),
  );
});

test('the CSV file starts with a byte order mark', () => {
  const { getByText } = open('orders');
  fireEvent.click(getByText('Export'));
  expect(getByText('orders.csv').href).toMatch(/^data:text\/csv;charset=utf-8,%EF%BB%BF1041/);
});

test('a list of months has the forms that stand alone', () => {
  expect(open('names', 'ru').texts('p')[0]).toMatch(/^январь · февраль · .* · декабрь$/);
});

test('the offer counts down, and ends', async () => {
  const { texts } = open('offer');
  await pass(10_000);
  expect(texts('b')).toEqual(['02', '04', '16', '59']);
  vi.setSystemTime(NOW + 3 * 86_400_000);
  await pass(1000);
  expect(texts('p')).toEqual(['This offer has ended.']);
});

test.each([
  ['en-US', ['02 days', '04 hours', '17 minutes', '01 second']],
  ['de', ['02 Tage', '04 Stunden', '17 Minuten', '01 Sekunde']],
  ['ar-EG', ['٠٢ يوم', '٠٤ ساعات', '١٧ دقيقة', '٠١ ثانية']],
])("the offer's labels are the words of %s", async (locale, boxes) => {
  const { texts } = open('offer', locale);
  await pass(8000);
  expect(texts('span')).toEqual(boxes);
});

test('the table, the toast and the CSV follow one store', () => {
  const { texts, getByLabelText, getByText } = open('orders');
  for (const [name, value] of Object.entries({ language: 'de', zone: 'Asia/Tokyo' }))
    fireEvent.change(getByLabelText(name), { target: { value } });
  fireEvent.click(getByText('Export'));
  expect(texts('time, .toast, .csv')).toEqual([
    '16. Oktober 2026 um 18:05',
    '17. Oktober 2026 um 07:40',
    'Exported up to order 1042, 17. Oktober 2026 um 07:40',
    '1041,"16. Oktober 2026 um 18:05"\n1042,"17. Oktober 2026 um 07:40"',
  ]);
});

test('the world clock ticks in each zone', async () => {
  const { texts } = open('worldClock');
  await pass(1000);
  expect(texts('span')).toEqual([
    'Wed 5:00:01 AM',
    'Wed 4:00:01 PM',
    'Wed 8:45:01 PM',
    'Thu 3:00:01 AM',
  ]);
});

test('only running jobs tick', async () => {
  const { texts } = open('jobs');
  await pass(1000);
  expect(texts('li')).toEqual(['Install 1:12', 'Test 3:26', 'Build 0:42', 'Deploy Queued']);
});

test("the screen follows the user's settings", () => {
  const { texts, getByLabelText } = open('settings');
  expect(texts('time')).toEqual(['17.06.26', '30 Jun 2026, 15:00', 'Yesterday at 15:00']);
  for (const [name, value] of Object.entries({ region: 'sv-SE', hours: '12', zone: 'Asia/Tokyo' }))
    fireEvent.change(getByLabelText(name), { target: { value } });
  expect(texts('time')).toEqual(['2026-06-18', '1 Jul 2026, 12:00 AM', 'Yesterday at 12:00 AM']);
});

test("a countdown follows the server's clock once it has answered", async () => {
  const { texts } = open('serverClock');
  await pass(0);
  expect(texts('time')).toEqual(['15:00', '10:00']);
});

test.each([
  ['week', WeekLabel],
  ['quarter', QuarterLabel],
])('the label of a %s is empty for a missing day', (_, Label) => {
  expect(show(<Label day={null} />).container.innerHTML).toBe('');
});

test('on a cached page, what needs the present appears when the page hydrates', async () => {
  const { container, hydrate } = serve(
    <DateProvider timeZone="UTC" ssr={{ relativeTime: 'absolute' }}>
      {SCREENS.chat(NOW)}
      {SCREENS.offer(NOW)}
      <DatePicker value={null} onChange={() => {}} />
    </DateProvider>,
  );
  const found = () =>
    ['h2', '.box', '.rdp-today'].map((part) => container.querySelector(part)?.textContent);
  expect(found()).toEqual([undefined, undefined, undefined]);
  await hydrate();
  expect(found()).toEqual(['Jun 5', '02 days', '17']);
});

describe('the date picker', () => {
  function Picker({ initial = null }) {
    const [day, setDay] = useState(initial);
    return (
      <>
        <DatePicker value={day} onChange={setDay} />
        <output>{JSON.stringify(day)}</output>
      </>
    );
  }

  test('keeps its day in every zone, while today follows the zone', () => {
    const { texts, getByText, change } = show(<Picker />, { timeZone: 'Pacific/Kiritimati' });
    fireEvent.click(getByText('20'));
    const picked = ['20', 'Saturday, June 20, 2026', '"2026-06-20"'];
    const shown = () => texts('.rdp-today, .rdp-selected, .rdp-footer, output');
    expect(shown()).toEqual(['18', ...picked]);
    change({ timeZone: 'America/Los_Angeles' });
    expect(shown()).toEqual(['17', ...picked]);
  });

  test("opens at its value's month, and can be cleared", () => {
    const { texts, getByText } = show(<Picker initial="2027-01-15" />);
    fireEvent.click(getByText('15'));
    expect(texts('.rdp-caption_label, .rdp-footer, output')).toEqual([
      'January 2027',
      'Pick a day',
      'null',
    ]);
  });
});

// Recharts loads the React beside it, whichever the tests are given.
describe.runIf(parseInt(version) > 18)('the charts', () => {
  const SHOWN = '.recharts-cartesian-axis-tick-value, figure > p';
  const loadAt = (...times) => (
    <Load caption="Load" points={times.map((at) => ({ at, value: 1 }))} />
  );

  test.each([
    ['no points', [], ['No data']],
    ['one point', [NOW + 90_000], ['3:01 PM']],
    ['equal times', [NOW, NOW], ['3:00 PM']],
    ['a missing time, and points out of order', [NOW + MINUTE, null, NOW], ['3:00 PM', '3:01 PM']],
    [
      '30 minutes within one hour',
      [NOW + 12 * MINUTE, NOW + 42 * MINUTE],
      ['3:15 PM', '3:20 PM', '3:25 PM', '3:30 PM', '3:35 PM', '3:40 PM'],
    ],
    // That is 20 midnights, of which every third is shown.
    [
      '20 days',
      [NOW - 20 * DAY, NOW],
      ['May 29', 'Jun 1', 'Jun 4', 'Jun 7', 'Jun 10', 'Jun 13', 'Jun 16'],
    ],
  ])('the time axis takes %s', async (_, times, shown) => {
    const { texts } = show(loadAt(...times));
    await pass(100);
    expect(texts(SHOWN)).toEqual(shown);
  });

  test('the time axis has each midnight when the clocks go forward', async () => {
    const times = ['2026-03-06T12:00Z', '2026-03-10T12:00Z'].map(Date.parse);
    const { texts } = show(loadAt(...times), { timeZone: 'America/New_York' });
    await pass(100);
    expect(texts(SHOWN)).toEqual(['Mar 7', 'Mar 8', 'Mar 9', 'Mar 10']);
  });

  test('the time axis has no dot for a missing value', async () => {
    const points = [1, null, 3].map((value, index) => ({ at: NOW + index * HOUR, value }));
    const { texts } = show(<Load caption="Load" points={points} />);
    await pass(100);
    expect(texts('.recharts-line-dot')).toHaveLength(2);
  });

  test.each([
    ['no days', [], ['No data']],
    ['one day', [1], ['Jun 17']],
    ['equal days, and a missing value', [1, null], ['Jun 17', 'Jun 17']],
  ])('the bar chart takes %s', async (_, values, shown) => {
    const totals = values.map((value) => ({ day: '2026-06-17', value }));
    const { texts } = show(<Visits totals={totals} />);
    await pass(100);
    expect(texts(SHOWN)).toEqual(shown);
  });
});

describe('a change to German and Tokyo', () => {
  /** For each demo, a selector and the text of its first match after the change. */
  const AFTER = {
    age: ['p', 'Born 15. Oktober 1990, aged 35 Jahre'],
    chart: ['.recharts-tooltip-label', '17. Juni 2026'],
    chat: ['p:last-child time', '23:56'],
    events: ['li:last-child span', '24.10.2026, 20:00'],
    feed: ['li:nth-child(2) time', 'vor 5 Minuten'],
    jobs: ['time', '1:12'],
    latencies: ['li:nth-child(3) time', '1,50s'],
    names: ['p:nth-child(2)', 'Mo · Di · Mi · Do · Fr · Sa · So'],
    offer: ['.box', '02 Tage'],
    // The store has this screen's settings, so it does not follow the app's.
    orders: ['time', 'October 16, 2026 at 5:05 AM'],
    ownPatterns: ['li:last-child time', '18.06.2026 00:00'],
    periods: ['li > *', '08.–14.06.2026'],
    permalink: ['[aria-label^="vor 5 Minuten, "]', expect.stringMatching(/^5/)],
    // Each sentence has a provider for its own language, and its date is a calendar date.
    sentence: ['time', 'December 1, 2026'],
    serverClock: ['li:last-child time', '10:00'],
    settings: ['time', '18.06.26'],
    shortDate: ['time', '29. Mai'],
    tile: ['p', 'Jun 18 00:00'],
    timeAxis: ['.recharts-cartesian-axis-tick-value', '17. Juni'],
    worldClock: ['span', 'Mi 05:00:00'],
    zones: ['option:nth-child(2)', '(UTC+05:30) IST, Indische Normalzeit'],
  };
  const needsReact19 = (name) => name === 'chart' || name === 'timeAxis';
  const names = Object.keys(SCREENS).filter(
    (name) => parseInt(version) > 18 || !needsReact19(name),
  );

  test.each(names)('reaches %s', async (name) => {
    const [selector, text] = AFTER[name];
    const { texts, change } = open(name);
    change({ locale: 'de', timeZone: 'Asia/Tokyo' });
    await pass(needsReact19(name) ? 100 : 0);
    expect(texts(selector)[0]).toEqual(text);
  });
});
