import { describe, expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

const relative = (now, value, options?) => strict({ now }).relative(value, options);
const NOW = '2023-06-15 12:00';

test.each([
  ['2023-06-15 11:59:00.001', 'now'],
  ['2023-06-15 12:00:59', 'now'],
  ['2023-06-15 11:59', '1 minute ago'],
  ['2023-06-15 11:00:01', '59 minutes ago'],
  ['2023-06-15 12:01:59', 'in 1 minute'],
  ['2023-06-15 10:00:01', '1 hour ago'],
  ['2023-06-14 12:00:01', '23 hours ago'],
  ['2023-06-14 12:00', 'yesterday'],
  ['2023-06-14 00:00', 'yesterday'],
  ['2023-06-13 23:59', '2 days ago'],
  ['2023-06-16 12:00', 'tomorrow'],
  ['2023-06-09 00:00', '6 days ago'],
  ['2023-06-08 23:59', '1 week ago'],
  ['2023-05-16 00:00', '4 weeks ago'],
  ['2023-05-15 23:59', '1 month ago'],
  ['2023-07-14 23:59', 'in 4 weeks'],
  ['2023-07-15 00:00', 'in 1 month'],
  ['2022-06-16 00:00', '11 months ago'],
  ['2022-06-15 23:00', '1 year ago'],
  ['2021-06-16 00:00', '1 year ago'],
  ['2033-06-15 00:00', 'in 10 years'],
  ['2023-06-15', 'today'],
  ['2023-06-14', 'yesterday'],
  ['2023-06-16', 'tomorrow'],
])(`at ${NOW}, %s is %s`, (value, text) => {
  expect(relative(NOW, value)).toBe(text);
});

test('"yesterday" needs the calendar of the display zone to agree', () => {
  const [now, value] = ['2023-06-15T05:00Z', '2023-06-14T03:00Z'];
  expect(relative(now, value, { timeZone: 'UTC' })).toBe('yesterday');
  expect(relative(now, value)).toBe('2 days ago');
});

test('a day of 25 hours is one day, and one of 23 is not yet 24 hours', () => {
  expect(relative('2013-11-03 23:45', '2013-11-03 00:15')).toBe('24 hours ago');
  expect(relative('2013-03-10 12:00', '2013-03-09 12:00')).toBe('23 hours ago');
});

test('a month ends on the last day of a shorter one', () => {
  expect(relative('2023-02-28', '2023-01-31')).toBe('1 month ago');
  expect(relative('2023-01-31', '2023-02-28')).toBe('in 1 month');
  expect(relative('2024-02-28', '2024-01-31')).toBe('4 weeks ago');
  expect(relative('2025-02-28', '2024-02-29')).toBe('1 year ago');
});

test.each([
  ['2023-06-15 11:59:48', { precision: 'second' }, '12 seconds ago'],
  ['2023-06-15 12:00', { precision: 'second', numeric: 'always' }, 'now'],
  ['2023-06-14 09:00', { numeric: 'always' }, '1 day ago'],
  ['2023-06-15', { numeric: 'always' }, 'today'],
  ['2023-06-15 11:55', { width: 'short' }, '5 min. ago'],
  ['2023-06-15 11:55', { width: 'narrow' }, '5m ago'],
  ['2023-06-13', { locale: 'de' }, 'vorgestern'],
  ['2023-06-09 00:00', { threshold: { days: 7 } }, '6 days ago'],
  ['2023-06-08 23:00', { threshold: { days: 7 } }, 'Jun 8, 2023'],
  ['2023-06-22', { threshold: { weeks: 1 }, format: 'long' }, 'June 22, 2023'],
  ['2023-06-14 23:00', { threshold: { days: 1 } }, '13 hours ago'],
  ['2023-06-15 10:00:01', { threshold: { hours: 2 } }, '1 hour ago'],
  ['2023-06-15 14:00', { threshold: { hours: 2 }, format: '%R' }, '14:00'],
  ['2023-05-16', { threshold: { months: 1 } }, '4 weeks ago'],
  ['2023-05-15', { threshold: { months: 1 } }, 'May 15, 2023'],
  ['2023-06-15', { threshold: { days: 0 } }, 'Jun 15, 2023'],
  ['2023-06-10', { wording: (t, now) => `${now.day - t.day}d` }, '5d'],
  ['2023-06-01', { wording: () => 'mine', threshold: { days: 7 } }, 'Jun 1, 2023'],
])('%s with %o is %s', (value, options, text) => {
  expect(relative(NOW, value, options)).toBe(text);
});

test.each([
  { width: 'tiny' },
  { numeric: 'never' },
  { precision: 'hour' },
  { threshold: 7 },
  { threshold: { day: 1 } },
  { threshold: { days: -1 } },
  { wording: () => JSON.parse('{') },
])('%o is reported and passed over', (options) => {
  expect(outcome((f) => f.relative('2023-06-12', options), { now: NOW })).toMatchObject({
    text: '3 days ago',
    codes: ['invalid-format'],
  });
});

test('now is in milliseconds whatever epochUnit says, and a bad one shows nothing', () => {
  expect(strict({ now: 1383506838000, epochUnit: 'seconds' }).relative(1383506538)).toBe(
    '5 minutes ago',
  );
  expect(outcome((f) => f.relative(NOW), { now: 'soon' })).toMatchObject({
    text: '',
    codes: ['invalid-value'],
  });
});

describe('calendar time', () => {
  const calendar = (value, options?, settings?) =>
    strict({ now: NOW, ...settings }).calendar(value, options);

  test.each([
    ['2023-06-15 14:22', {}, 'Today at 2:22 PM'],
    ['2023-06-14 23:59', {}, 'Yesterday at 11:59 PM'],
    ['2023-06-16 00:00', {}, 'Tomorrow at 12:00 AM'],
    ['2023-06-13 09:00', {}, 'Tuesday at 9:00 AM'],
    ['2023-06-09 09:00', {}, 'Friday at 9:00 AM'],
    ['2023-06-08 09:00', {}, 'Jun 8, 2023'],
    ['2023-06-17 09:00', { format: 'long' }, 'June 17, 2023'],
    ['2023-06-14', {}, 'Yesterday'],
    ['2023-06-12', {}, 'Monday'],
    ['2023-06-14 14:22', { locale: 'fr' }, 'Hier à 14:22'],
    ['2023-06-13 14:22', { locale: 'de' }, 'Dienstag um 14:22'],
    ['2023-06-15 14:22', { locale: 'ja' }, '今日 14:22'],
    ['2023-06-15 14:22', { wording: (t) => t.strftime('%R') }, '14:22'],
  ])('%s with %o is %s', (value, options, text) => {
    expect(calendar(value, options)).toBe(text);
  });

  test("uses the app's default time format, and that format's zone for the day", () => {
    const withTime = (format) =>
      calendar('2023-06-15T01:00Z', {}, { formats: { time: { default: format } } });
    expect(withTime('%-I:%M%P $&')).toBe('Yesterday at 9:00pm $&');
    expect(withTime({ pattern: '%R %Z', timeZone: 'UTC' })).toBe('Today at 01:00 UTC');
  });
});
