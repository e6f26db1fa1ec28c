// Whole timestamp designs, from settings that have been through JSON.
import { describe, expect, test } from 'vitest';
import { strict } from '../../support/formatters';

const NOW = '2024-06-20T15:30:20-04:00';
const monthAndDay = { month: 'short', day: 'numeric' };
const dates = [{ within: 'year', date: monthAndDay }, { date: 'medium' }];
const formats = {
  relative: {
    feed: {
      width: 'narrow',
      suffix: false,
      rounding: 'down',
      precision: 'second',
      steps: [{ within: { seconds: 5 }, text: 'now' }, { within: { days: 7 } }, ...dates],
    },
    chat: {
      steps: [
        { within: { minutes: 1 }, text: 'Now' },
        { within: { hours: 1 }, width: 'narrow', suffix: false },
        { within: 'day', time: 'short' },
        { within: { days: 7 }, date: { weekday: 'short' } },
        ...dates,
      ],
    },
  },
  calendar: {
    heading: {
      dayOnly: true,
      steps: [
        { within: { days: 7 } },
        { within: 'year', date: { weekday: 'long', month: 'long', day: 'numeric' } },
        { date: 'long' },
      ],
    },
  },
};
const { relative, calendar } = strict(JSON.parse(JSON.stringify({ now: NOW, formats })));

// Wall clocks in New York. The present is a Thursday.
const AGES = [
  // value, feed, chat, heading, compact, inbox
  ['2024-06-20 15:30:18', 'now', 'Now', 'Today', 'now', '3:30 PM'],
  ['2024-06-20 15:30:15', '5s', 'Now', 'Today', 'now', '3:30 PM'],
  ['2024-06-20 15:29:50', '30s', 'Now', 'Today', 'now', '3:29 PM'],
  ['2024-06-20 15:29:21', '59s', 'Now', 'Today', 'now', '3:29 PM'],
  ['2024-06-20 15:29:20', '1m', '1m', 'Today', '1m', '3:29 PM'],
  ['2024-06-20 15:25:00', '5m', '5m', 'Today', '5m', '3:25 PM'],
  ['2024-06-20 14:30:21', '59m', '59m', 'Today', '59m', '2:30 PM'],
  ['2024-06-20 14:30:20', '1h', '2:30 PM', 'Today', '1h', '2:30 PM'],
  ['2024-06-20 12:00', '3h', '12:00 PM', 'Today', '3h', '12:00 PM'],
  ['2024-06-20 10:30', '5h', '10:30 AM', 'Today', '5h', '10:30 AM'],
  ['2024-06-20 00:00', '15h', '12:00 AM', 'Today', '15h', '12:00 AM'],
  ['2024-06-19 23:59', '15h', 'Wed', 'Yesterday', '15h', 'Yesterday'],
  ['2024-06-19 15:30:21', '23h', 'Wed', 'Yesterday', '23h', 'Yesterday'],
  ['2024-06-19 15:30:20', '1d', 'Wed', 'Yesterday', '1d', 'Yesterday'],
  ['2024-06-18 22:30', '1d', 'Tue', 'Tuesday', '1d', 'Tuesday'],
  ['2024-06-17 09:00', '3d', 'Mon', 'Monday', '3d', 'Monday'],
  ['2024-06-14 00:00', '6d', 'Fri', 'Friday', '6d', 'Friday'],
  ['2024-06-13 23:59', 'Jun 13', 'Jun 13', 'Thursday, June 13', 'Jun 13', 'Jun 13'],
  ['2024-05-31 12:00', 'May 31', 'May 31', 'Friday, May 31', 'May 31', 'May 31'],
  ['2024-01-01 00:00', 'Jan 1', 'Jan 1', 'Monday, January 1', 'Jan 1', 'Jan 1'],
  ...[
    ['2023-12-31 23:59', 'Dec 31, 2023', 'December 31, 2023'],
    ['2023-12-03 12:00', 'Dec 3, 2023', 'December 3, 2023'],
    ['2022-06-20 15:30', 'Jun 20, 2022', 'June 20, 2022'],
  ].map(([value, medium, long]) => [value, medium, medium, long, medium, medium]),
];

describe.each(AGES)('%s', (value, feed, chat, heading, compact, inbox) => {
  test('in a social feed, a chat list and a day heading', () => {
    expect(relative(value, { preset: 'feed' })).toBe(feed);
    expect(relative(value, { preset: 'chat' })).toBe(chat);
    expect(calendar(value, { preset: 'heading' })).toBe(heading);
  });

  test('in the built-in presets', () => {
    expect(relative(value, { preset: 'compact' })).toBe(compact);
    expect(calendar(value, { preset: 'inbox' })).toBe(inbox);
    expect(calendar(value, { preset: 'day' })).toBe(heading === 'Today' ? heading : inbox);
  });
});

test('"day" has a word across New Year, and no year on a coming day of this one', () => {
  const day = (value, now) => strict({ now }).calendar(value, { preset: 'day' });
  expect(day('2023-12-29 09:00', '2024-01-02')).toBe('Friday');
  expect(day('2024-06-23 09:00', NOW)).toBe('Jun 23');
  expect(day('2025-01-02 09:00', '2024-12-30')).toBe('Jan 2, 2025');
});

test('"compact" never says a week, also in one of 169 hours', () => {
  expect(
    strict({ now: '2013-11-05 23:45' }).relative('2013-10-30 00:15', { preset: 'compact' }),
  ).toBe('7d');
});

test('a time step is skipped for a calendar date', () => {
  expect(calendar('2024-06-20', { preset: 'inbox' })).toBe('Today');
});
