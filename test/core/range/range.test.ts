import { expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

test.each([
  ['2013-11-03', '2013-11-07', undefined, 'Nov 3 – 7, 2013'],
  ['2013-11-03', '2014-01-07', 'long', 'November 3, 2013 – January 7, 2014'],
  ['2013-11-03', '2013-11-03', undefined, 'Nov 3, 2013'],
  ['2013-11-03T19:00Z', '2013-11-03T21:30Z', undefined, 'Nov 3, 2013, 2:00 – 4:30 PM'],
  ['2013-11-03', '2013-11-07', '%b %-d', 'Nov 3 – Nov 7'],
  ['2013-11-03', '2013-11-07', '%B', 'November'],
  ['2013-11-03', '2013-11-04 09:00', 'iso8601', '2013-11-03 – 2013-11-04T09:00:00-05:00'],
  [
    '2013-11-03T05:30Z',
    '2013-11-03T06:30Z',
    { timeStyle: 'long' },
    '1:30:00 AM EDT – 1:30:00 AM EST',
  ],
  ['2013-11-03T05:45Z', '2013-11-03T06:15Z', { timeStyle: 'short' }, '1:45 AM EDT – 1:15 AM EST'],
  ['2013-11-03T05:30Z', '2013-11-03T06:30Z', { timeStyle: 'short' }, '1:30 AM EDT – 1:30 AM EST'],
  ['2013-11-03', '2014-11-03', { month: 'short', day: 'numeric' }, 'Nov 3, 2013 – Nov 3, 2014'],
  ['2013-11-03', '2013-11-07', { month: 'long' }, 'November'],
  [
    '2013-11-03T05:00Z',
    '2013-11-03T06:00Z',
    { hour: 'numeric', minute: 'numeric', timeZoneName: 'short', timeZone: '+05:45' },
    '10:45 – 11:45 AM GMT+5:45',
  ],
])('%s to %s in %j is %s', (start, end, format, text) => {
  expect(strict().range(start, end, format)).toBe(text);
});

test('names come from the date table for two calendar dates, else from dateTime', () => {
  const formatter = strict({ formats: { date: { mine: 'd%-d' }, dateTime: { mine: 't%-d' } } });
  expect(formatter.range('2013-11-03', '2013-11-07', 'mine')).toBe('d3 – d7');
  expect(formatter.range('2013-11-03', '2013-11-07 12:00', 'mine')).toBe('t3 – t7');
});

test('each end keeps its own zone under timeZone "input"', () => {
  const flight = ['2013-11-03T11:00+09:00', '2013-11-03T09:30-05:00'];
  expect(strict({ timeZone: 'input' }).range(...flight, { timeStyle: 'short' })).toBe(
    '11:00 AM GMT+9 – 9:30 AM GMT-5',
  );
});

test.each([
  [null, '2013-11-07', []],
  ['2013-11-03', '', []],
  ['2013-11-07', '2013-11-03', ['invalid-value']],
  ['2013-11-03', 'later', ['invalid-value']],
])('%j to %j shows nothing', (start, end, codes) => {
  expect(outcome((f) => f.range(start, end))).toMatchObject({ text: '', codes });
});

test('an unusable zone is reported once and named once', () => {
  const call = (f) => f.range('2013-11-03T05:00Z', '2013-11-03T06:00Z', '%R');
  expect(outcome(call, { timeZone: 'BST' })).toMatchObject({
    text: '05:00 – 06:00 UTC',
    codes: ['invalid-time-zone'],
  });
});

test('a day that the zone skipped is a start like any other, though it begins when the next does', () => {
  expect(strict({ timeZone: 'Pacific/Apia' }).range('2011-12-30', '2011-12-31')).toBe(
    'Dec 30 – 31, 2011',
  );
});
