import { createFormatter, timeZoneFromCookie } from 'react-dateline/core';
import { describe, expect, test } from 'vitest';
import { INSTANT, outcome, strict } from '../../support/formatters';

const print = (value, timeZone, format) => strict({ timeZone }).dateTime(value, format);

test('the host has no say: 02:05 UTC is in a gap in Los Angeles, and "auto" is UTC and en-US', () => {
  expect(print('2023-03-12T02:05Z', 'UTC', '%R')).toBe('02:05');
  expect(createFormatter({ locale: 'auto' }).dateTime('2023-03-12T02:05Z')).toBe(
    'Mar 12, 2023, 2:05 AM',
  );
});

test.each([
  ['+09:00', '04:22 +09', '4:22:18 AM GMT+9', '4:22:18 AM GMT+09:00'],
  ['+09', '04:22 +09', '4:22:18 AM GMT+9', '4:22:18 AM GMT+09:00'],
  ['-0700', '12:22 -07', '12:22:18 PM GMT-7', '12:22:18 PM GMT-07:00'],
  ['+05:45', '01:07 +0545', '1:07:18 AM GMT+5:45', '1:07:18 AM GMT+05:45'],
  ['-00:30', '18:52 -0030', '6:52:18 PM GMT-0:30', '6:52:18 PM GMT-00:30'],
])('the offset %s works in patterns and Intl formats', (timeZone, pattern, long, full) => {
  const formatter = strict({ timeZone });
  expect(['%R %Z', 'long', 'full'].map((format) => formatter.time(INSTANT, format))).toEqual([
    pattern,
    long,
    full,
  ]);
});

test('offsets are exact to the second, on both sides of a transition', () => {
  expect(print('1883-11-18T16:59:59Z', 'America/New_York', '%T %::z')).toBe('12:03:57 -04:56:02');
  expect(print('1883-11-18T17:00:00Z', 'America/New_York', '%T %::z')).toBe('12:00:00 -05:00:00');
  expect(print('1972-01-07T00:44:29.999Z', 'Africa/Monrovia', '%T %::z')).toBe(
    '23:59:59 -00:44:30',
  );
  expect(print('1972-01-07T00:44:30Z', 'Africa/Monrovia', '%T %::z')).toBe('00:44:30 +00:00:00');
});

test('a summer time of one week is seen', () => {
  const days = ['07', '11', '16'].map((day) =>
    print(`2000-10-${day}T12:00Z`, 'America/Recife', '%z'),
  );
  expect(days).toEqual(['-0300', '-0200', '-0300']);
});

test.each([
  ['America/New_York', 'EST', 'EDT'],
  ['US/Pacific', 'PST', 'PDT'],
  ['europe/paris', 'CET', 'CEST'],
  ['Europe/London', 'GMT', 'BST'],
  ['Europe/Dublin', 'GMT', 'IST'],
  ['Asia/Calcutta', 'IST', 'IST'],
  ['Australia/Sydney', 'AEDT', 'AEST'],
  ['America/Havana', 'CST', 'CDT'],
  ['America/Nome', 'AKST', 'AKDT'],
  ['America/Manaus', '-04', '-04'],
  ['Australia/Lord_Howe', '+11', '+1030'],
  ['America/Punta_Arenas', '-03', '-03'],
  ['Asia/Dubai', '+04', '+04'],
  ['Etc/UTC', 'UTC', 'UTC'],
  ['Etc/GMT', 'GMT', 'GMT'],
])('%s is %s in January and %s in July', (timeZone, ...names) => {
  expect(['2024-01-15', '2024-07-15'].map((day) => print(day, timeZone, '%Z'))).toEqual(names);
});

describe('an unusable zone', () => {
  test.each(['BST', 'IST', 'pst', 'Mars/Base+05', '+25:00', 'constructor', 5, 'Etc/Unknown'])(
    '%j gives UTC, and says so',
    (timeZone) => {
      expect(outcome((f) => f.time(INSTANT), { timeZone })).toMatchObject({
        text: '7:22 PM UTC',
        codes: ['invalid-time-zone'],
      });
    },
  );

  test('is named once, and not at all for a value with no zone', () => {
    const settings = { timeZone: 'Nowhere' };
    expect(outcome((f) => f.time(INSTANT, '%R %Z'), settings).text).toBe('19:22 UTC');
    expect(outcome((f) => f.date('2013-11-03'), settings).text).toBe('Nov 3, 2013');
    expect(outcome((f) => f.time('2013-11-03 14:22'), settings).text).toBe('2:22 PM');
  });

  test('as inputTimeZone leaves the time as written', () => {
    expect(outcome((f) => f.time('2013-11-03 14:22'), { inputTimeZone: 'Nowhere' })).toMatchObject({
      text: '2:22 PM',
      codes: ['invalid-time-zone'],
    });
  });

  test.each(['Eastern Time (US & Canada)', 'Tokyo'])('%s points to railsTimeZone', (timeZone) => {
    expect(outcome((f) => f.time(INSTANT), { timeZone }).message).toContain('railsTimeZone');
  });
});

test.each([
  ['tz=Asia%2FTokyo', 'Asia/Tokyo'],
  ['a=100%; xtz=UTC;  tz="Asia/Tokyo"; b=2', 'Asia/Tokyo'],
  ['tz=%2B05%3A45', '+05:45'],
  ['tz=Mars%2FBase', undefined],
  ['tz=%E0%A4%A', undefined],
  ['tz=auto', undefined],
  ['tz=input', undefined],
  ['tz=<script>', undefined],
  ['tz', undefined],
  ['', undefined],
  [null, undefined],
])('the cookie header %j holds the zone %s', (header, zone) => {
  expect(timeZoneFromCookie(header, 'tz')).toBe(zone);
});

test('a year and an offset print in Scottish Gaelic, where formatToParts would end the process', () => {
  const format = { year: 'numeric', month: 'long', timeZoneName: 'short' };
  expect(strict({ locale: 'gd', timeZone: '+05:45' }).date(INSTANT, format)).toMatch(
    /2013.*\+5:45/,
  );
});
