// Options as the second argument, and a present for one call.
import { resolveDateSettings } from 'react-dateline/core';
import { describe, expect, test } from 'vitest';
import { DATE_CHECKS } from '../../src/core/date/date';
import { RANGE_CHECKS } from '../../src/core/range/range';
import { INSTANT, outcome, strict } from '../support/formatters';

const formats = { date: { default: 'long' } };

describe('options in place of a format', () => {
  const { date, time, dateParts, range, elapsed } = strict({ formats });

  test.each([
    [{ locale: 'de' }, '3. November 2013'],
    [{ format: 'short', locale: 'de' }, '03.11.13'],
    [{ format: 'short' }, '11/3/13'],
    [{ format: '%F', timeZone: 'Asia/Tokyo' }, '2013-11-04'],
    [{ month: 'long', locale: 'fr' }, 'novembre'],
    [{ day: 'numeric', timeZone: 'Asia/Tokyo', locale: 'en' }, '4'],
    [{ pattern: '%B', locale: 'fr', weekStartsOn: 1 }, 'novembre'],
    [{ formatLocale: 'en-GB' }, '3 November 2013'],
    [{ locale: undefined }, 'November 3, 2013'],
  ])('%j is %s', (options, text) => {
    expect(date(INSTANT, options)).toBe(text);
    expect(
      dateParts(INSTANT, options)
        .map(({ value }) => value)
        .join(''),
    ).toBe(text);
  });

  test.each([
    [{ month: 'long' }, 'November'],
    [{ timeZone: 'Asia/Tokyo' }, 'Nov 4, 2013'],
    [{ pattern: '%F', timeZone: 'Asia/Tokyo' }, '2013-11-04'],
    [{ pattern: '%B', locale: 'fr' }, 'novembre'],
    [{ text: 'Someday' }, 'Someday'],
  ])('%j is still a format', (format, text) => {
    expect(date(INSTANT, format)).toBe(text);
  });

  test('the other methods take them too', () => {
    expect(time(INSTANT, { locale: 'de' })).toBe('14:22');
    expect(range('2026-10-16T22:00', '2026-10-17T01:00', { preset: 'event' })).toBe(
      'Oct 16, 2026, 10:00 PM – 1:00 AM',
    );
    expect(range('2026-10-16', '2026-10-18', { endExclusive: true, day: 'numeric' })).toBe(
      '16 – 17',
    );
  });

  // Intl has timeZone and hour12 too, so by themselves those are a format.
  const names = Object.keys({ ...DATE_CHECKS, ...RANGE_CHECKS });
  test.each(names.filter((name) => !/^(timeZone|hour12)$/.test(name)))(
    '%s is not taken for an option of Intl',
    (name) => {
      expect(range('2026-06-01', '2026-06-03', { [name]: undefined })).toBe('June 1 – 3, 2026');
    },
  );

  test('an option that is undefined changes nothing', () => {
    expect(date(INSTANT, { locale: 'de', month: undefined })).toBe('3. November 2013');
    expect(date(INSTANT, { month: 'long', locale: undefined }, { locale: 'fr' })).toBe('novembre');
  });

  test('the resolved settings can be spread into them', () => {
    const german = resolveDateSettings({ locale: 'de', timeZone: 'UTC' });
    expect(date(INSTANT, { ...german })).toBe('3. November 2013');
    expect(date(INSTANT, { ...german, weekday: 'long' })).toBe('Sonntag');
    expect(elapsed(INSTANT, { ...german, now: '2013-11-03T19:30Z', maxUnits: 1 })).toBe(
      '7 Minuten',
    );
  });

  test('they can stand beside a pattern', () => {
    expect(date('03/04/2026', { pattern: '%F', inputDateOrder: 'DMY' })).toBe('2026-04-03');
    expect(range('2026-06-01', '2026-06-03', { pattern: '%F', separator: ' to ' })).toBe(
      '2026-06-01 to 2026-06-03',
    );
  });

  test('elapsed takes them in place of its end, and still takes an object as the end', () => {
    const [start, end] = ['2026-06-17T12:00Z', '2026-06-17T12:03:25Z'];
    expect(elapsed(start, { now: end, preset: 'clock' })).toBe('3:25');
    expect(elapsed(start, { now: end, timeZone: 'Asia/Tokyo', maxUnits: 1 })).toBe('3 minutes');
    expect(elapsed(start, { dateTime: end, timeZone: 'UTC' })).toBe('3 minutes, 25 seconds');
    expect(elapsed(start, { dateTime: end, locale: 'de' })).toBe('3 minutes, 25 seconds');
    expect(outcome((f) => f.elapsed(start, {})).message).toMatch(/^\{\} is not a date/);
  });

  test('a method can still be passed to map()', () => {
    expect(['2013-11-03', '2013-11-04'].map(date)).toEqual([
      'November 3, 2013',
      'November 4, 2013',
    ]);
  });

  test.each([
    [{ locale: 'de', mont: 'long' }, /"mont"/],
    [{ format: 'long', month: 'long' }, /"month"/],
    [{ format: 'long', timezone: 'UTC' }, /"timezone"/],
  ])('%j is reported', (options, message) => {
    expect(outcome((f) => f.date(INSTANT, options)).message).toMatch(message);
  });
});

describe('now for one call', () => {
  const formatter = strict({ now: '2030-01-01T00:00Z' });
  const now = '2013-11-04T19:22:18Z';

  test("overrides the settings' present", () => {
    expect(formatter.relative(INSTANT, { now })).toBe('yesterday');
    expect(formatter.calendar(INSTANT, { now: new Date(now) })).toBe('Yesterday at 2:22 PM');
    expect(formatter.elapsed(INSTANT, undefined, { now: Date.parse(now) })).toBe('1 day');
    expect(formatter.countdown(now, { now: INSTANT })).toBe('1 day');
  });

  test.each([null, undefined, ''])('%j leaves the present to the settings', (missing) => {
    expect(formatter.relative('2029-12-31T23:55Z', { now: missing })).toBe('5 minutes ago');
  });

  test('one that is no date is reported', () => {
    const { codes, message } = outcome((f) => f.relative(INSTANT, { now: 'soon' }));
    expect(codes).toEqual(['invalid-value']);
    expect(message).toContain('"soon"');
  });
});
