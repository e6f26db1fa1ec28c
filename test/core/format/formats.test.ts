import { describe, expect, test } from 'vitest';
import { INSTANT, NEW_YORK, outcome, strict } from '../../support/formatters';

test.each([
  ['date', undefined, 'Nov 3, 2013'],
  ['date', 'short', '11/3/13'],
  ['date', 'medium', 'Nov 3, 2013'],
  ['date', 'long', 'November 3, 2013'],
  ['date', 'full', 'Sunday, November 3, 2013'],
  ['date', 'iso8601', '2013-11-03'],
  ['time', undefined, '2:22 PM'],
  ['time', 'medium', '2:22:18 PM'],
  ['time', 'long', '2:22:18 PM EST'],
  ['time', 'full', '2:22:18 PM Eastern Standard Time'],
  ['time', 'iso8601', '14:22:18'],
  ['dateTime', undefined, 'Nov 3, 2013, 2:22 PM'],
  ['dateTime', 'short', '11/3/13, 2:22 PM'],
  ['dateTime', 'long', 'November 3, 2013 at 2:22 PM'],
  ['dateTime', 'full', 'Sunday, November 3, 2013 at 2:22:18 PM EST'],
  ['dateTime', 'iso8601', '2013-11-03T14:22:18-05:00'],
])('the built-in %s format %s', (table, name, text) => {
  expect(strict()[table](INSTANT, name)).toBe(text);
});

test('iso8601 has Z in UTC, and an offset in a London winter', () => {
  expect(strict({ timeZone: 'UTC' }).dateTime(INSTANT, 'iso8601')).toBe(INSTANT);
  expect(strict({ timeZone: 'Europe/London' }).dateTime(INSTANT, 'iso8601')).toMatch(/\+00:00$/);
});

test('a function gets the fields in the display zone', () => {
  let seen;
  const text = strict({ locale: 'fr' }).dateTime('2013-11-03T19:22:18.123456789Z', (t) => {
    seen = t;
    const { strftime, ordinal } = t;
    return `${ordinal(1)} ${strftime('%B')}`;
  });
  expect(text).toBe('1er novembre');
  expect(seen).toMatchObject({
    ...{ year: 2013, month: 11, day: 3, hour: 14, minute: 22, second: 18, weekday: 7 },
    ...{ nanosecond: 123456789, offsetSeconds: -18000, epochMilliseconds: 1383506538123 },
    ...{ timeZone: NEW_YORK, locale: 'fr' },
  });
});

test('a pin beats the call and the settings', () => {
  const options = { timeZone: 'Asia/Tokyo', locale: 'ja' };
  const pinned = { pattern: '%a %R %Z', timeZone: 'UTC', locale: 'de' };
  expect(strict().dateTime(INSTANT, pinned, options)).toBe('So 19:22 UTC');
  expect(strict().time(INSTANT, { pattern: (t) => t.hour, timeZone: '+01' }, options)).toBe('20');
  expect(strict().time(INSTANT, { timeStyle: 'short', timeZone: '+01' }, options)).toBe('20:22');
});

describe('Intl options', () => {
  test('are evened out', () => {
    const at = (time, options) =>
      strict().time(time, { hour: '2-digit', minute: '2-digit', ...options });
    expect(at('00:30', { hour12: false })).toBe('00:30');
    expect(strict({ locale: 'en-GB' }).time('12:30', { timeStyle: 'short', hour12: true })).toBe(
      '12:30 pm',
    );
    expect(strict().range('2013-11-03 09:00', '2013-11-03 14:00')).not.toMatch(/[\u202f\u2009]/);
  });

  test('that name no field keep to their table', () => {
    expect(strict().time(INSTANT, { hour12: false })).toBe('14:22');
    expect(strict().time(INSTANT, { timeZoneName: 'short' })).toBe('2:22 PM EST');
    expect(strict().dateTime(INSTANT, { timeZone: 'UTC' })).toBe('Nov 3, 2013, 7:22 PM');
  });

  test('are proleptic Gregorian, and do not pass off a year BC as AD', () => {
    expect(strict().date('1500-03-01', 'full')).toBe('Thursday, March 1, 1500');
    expect(strict().date('0033-04-03')).toBe('Apr 3, 33');
    expect(strict().date('-0043-03-15')).toBe('Mar 15, 44 BC');
  });
});

describe('names', () => {
  const settings = {
    formats: { date: { default: 'a', a: 'base %Y', b: 'base %Y', c: 'base %Y', long: 'long' } },
    locales: {
      'FR-ca': { formats: { date: { a: 'canada %Y', c: 'c' } } },
      fr: { formats: { date: { a: 'french %Y', b: 'french %Y' } } },
    },
  };

  test.each([
    ['fr-CA', undefined, 'canada 2013'],
    ['fr_ca', 'b', 'french 2013'],
    ['fr-CA', 'c', 'base 2013'],
    ['fr-BE', 'a', 'french 2013'],
    ['de', 'a', 'base 2013'],
    ['en', 'long', 'November 3, 2013'],
  ])('in %s, %s is %s', (locale, name, text) => {
    expect(strict(settings).date(INSTANT, name, { locale })).toBe(text);
  });

  test.each(['dew', 'constructor', '__proto__', 'toString', ''])('%j is unknown', (name) => {
    expect(outcome((f) => f.date(INSTANT, name), settings)).toMatchObject({
      text: 'base 2013',
      codes: ['unknown-format'],
    });
  });

  test('belong to one table', () => {
    expect(outcome((f) => f.time(INSTANT, 'a'), settings).codes).toEqual(['unknown-format']);
  });
});

describe('a format that fails', () => {
  const formats = { date: { default: '%d.%m.%Y', ping: 'pong', pong: 'ping' } };

  test.each([
    ['an alias loop', 'ping'],
    ['a bad option value', { month: 'huge' }],
    ['an unknown option', { mont: 'long' }],
    ['options that conflict', { dateStyle: 'long', month: 'long' }],
    ['a function that throws', () => JSON.parse('{')],
    ['a function that returns no text', () => undefined],
    ['a pin with no pattern', { pattern: 'yyyy' }],
    ['a pin with a misspelt key', { pattern: '%F', timezone: 'UTC' }],
    ["a function that throws the kit's own error", (t) => t.ordinal(1.5)],
    ['a boolean', true],
    ['a wide field', '%257d'],
    ['a long pattern', '%d'.repeat(513)],
  ])('as %s gives way to the default', (_, format) => {
    expect(outcome((f) => f.date(INSTANT, format), { formats })).toMatchObject({
      text: '03.11.2013',
      codes: ['invalid-format'],
    });
  });

  test('gives way to the built-in default if the default fails too', () => {
    const result = outcome((f) => f.date(INSTANT, 'x'), { formats: { date: { default: 'y' } } });
    expect(result).toMatchObject({
      text: 'Nov 3, 2013',
      codes: ['unknown-format', 'unknown-format'],
    });
  });
});

test('instants in the same minute share their text only where it is the same', () => {
  const { time } = strict({ hour12: false });
  const [first, second] = ['2013-11-03T19:22:18.1Z', '2013-11-03T19:22:19.2Z'];
  const both = (format) => [time(first, format), time(second, format)];
  expect(both('short')).toEqual(['14:22', '14:22']);
  expect(both('medium')).toEqual(['14:22:18', '14:22:19']);
  expect(both({ fractionalSecondDigits: 1 })).toEqual(['1', '2']);

  // Until 1972, Liberia was 44 minutes and 30 seconds behind UTC.
  const liberia = strict({ timeZone: 'Africa/Monrovia', locale: 'en-LR', hour12: false });
  expect(['12:00:10', '12:00:40'].map((at) => liberia.time(`1971-06-01T${at}Z`))).toEqual([
    '11:15',
    '11:16',
  ]);
});
