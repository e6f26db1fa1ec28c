import fc from 'fast-check';
import { strftime, strptime } from 'react-dateline/core';
import { fromRailsLocale, railsFormats, railsTimeZone, timeAgoInWords } from 'react-dateline/rails';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { check, instantsBetween } from '../support/arbitraries';
import { INSTANT, outcome, strict } from '../support/formatters';

const DAY = '2024-01-22';
const inLocale = (locale, files, options?) =>
  strict({ locale, locales: fromRailsLocale(files, options) });
const months = (prefix) => [
  null,
  ...Array.from({ length: 12 }, (_, index) => `${prefix}${index + 1}`),
];

describe('several files', () => {
  const dates = {
    de: { date: { formats: { short: '%e. %b', long: '%Y' }, abbr_month_names: months('Jan') } },
  };

  test('are merged deeply, and the later wins', () => {
    const times = {
      de: { time: { formats: { short: '%H.%M' } }, date: { formats: { long: '%y' } } },
    };
    const { date, dateTime } = inLocale('de', [dates, null, times]);
    expect([date(DAY, 'short'), date(DAY, 'long'), dateTime(DAY, 'short')]).toEqual([
      '22. Jan1',
      '24',
      '00.00',
    ]);
    expect(dates.de.date.formats.long).toBe('%Y');
  });

  test('one with no dates does not wipe its language when results are spread', () => {
    const locales = Object.assign({}, ...[dates, { de: { hello: 'Hallo' } }].map(fromRailsLocale));
    expect(strict({ locale: 'de', locales }).date(DAY, 'short')).toBe('22. Jan1');
  });
});

describe('fallback', () => {
  const files = {
    en: {
      date: { formats: { long_ordinal: '%B %-d, %Y', short: 'en %-d' }, month_names: months('en') },
    },
    cy: { date: { month_names: months('cy') } },
    de: { date: { formats: { short: 'de %-d' } } },
    'de-AT': { hello: 'Servus' },
  };

  test("gives its layouts, with the locale's names, after those of a parent", () => {
    expect(inLocale('cy', files, { fallback: 'en' }).date(DAY, 'long_ordinal')).toBe(
      'cy1 22, 2024',
    );
    expect(inLocale('de', files, { fallback: 'en' }).date(DAY, 'long_ordinal')).toBe(
      'Januar 22, 2024',
    );
    expect(inLocale('de-AT', files, { fallback: 'en' }).date(DAY, 'short')).toBe('de 22');
  });

  test('must be among the files', () => {
    expect(() => fromRailsLocale(files, { fallback: 'fr' })).toThrow(
      '"fr" cannot be the fallback. Add its file',
    );
  });
});

describe('formats as real files have them', () => {
  const locales = fromRailsLocale(
    parse(`
    :en:
      shared: &shared
        merged: "%Y!"
      date:
        month_names: [~, a, b, c, d, e, f, g, h, i, j, k, l]
        abbr_month_names: :'date.month_names'
        formats:
          <<: *shared
          long: "%-d %b"
          link: :'date.formats.long'
          nested: { inner: "%y" }
          words: soon
          empty: ""
          percent: "100%%{ok}"
          with_day: "%B %{day}, %Y"
          loop: :date.formats.loop
      time:
        formats:
          clock: "%Hh%M"
          short: "%H.%M"
          stamp: "%d %H"`),
  );
  const settings = JSON.parse(JSON.stringify({ locales }));

  test.each([
    ['link', '22 a'],
    ['nested.inner', '24'],
    ['merged', '2024!'],
    ['words', 'soon'],
    ['empty', ''],
    ['percent', '100%{ok}'],
  ])('%s prints %j', (name, text) => expect(strict(settings).date(DAY, name)).toBe(text));

  test.each([
    ['with_day', /^en\.date\.formats\.with_day has %\{day\}.* Use a directive such as %o/],
    ['loop', /^en\.date\.formats\.loop is a symbol that leads to no format/],
  ])('%s is an error that names its key', (name, message) => {
    expect(outcome((f) => f.date(DAY, name), settings)).toMatchObject({
      text: 'Jan 22, 2024',
      codes: ['invalid-format'],
      message: expect.stringMatching(message),
    });
  });

  test('those with no date serve times too, except under the built-in names', () => {
    expect(strict(settings).time('14:05', 'clock')).toBe('14h05');
    expect(strict(settings).time('14:05', 'short')).toBe('2:05 PM');
    expect(outcome((f) => f.time(INSTANT, 'stamp'), settings).codes).toEqual(['unknown-format']);
  });

  test("machine formats keep to Ruby's English", () => {
    expect(strict({ ...settings, formats: railsFormats }).date(INSTANT, 'rfc2822')).toBe(
      '03 Nov 2013',
    );
  });
});

test.each([
  ['de_moo', 'moo1 Montag'],
  ['be-tarask', 'moo1 панядзелак'],
  ['zh-YUE', 'moo1 星期一'],
  ['x', 'moo1 Monday'],
])('a locale named %s has its own formats and names', (tag, text) => {
  const file = { [tag]: { date: { formats: { default: '%B %A' }, month_names: months('moo') } } };
  expect(inLocale(tag, file).date(DAY)).toBe(text);
});

test.each([
  ['Astana', 'Asia/Almaty'],
  ['Asuncion', 'America/Asuncion'],
  ['Alberta', 'America/Edmonton'],
  ['Pacific Time (Canada)', 'America/Vancouver'],
])('%s is %s', (name, zone) => expect(railsTimeZone(name)).toBe(zone));

describe('timeAgoInWords', () => {
  const x_minutes = { one: '1 minute', other: '%{count} min' };
  const locales = fromRailsLocale({
    fr: {
      datetime: {
        distance_in_words: { x_minutes },
        relative: { past: 'il y a %{time}', future: 'dans %{time}' },
      },
    },
    ru: { datetime: { distance_in_words: { x_minutes } } },
    'en-GB': { datetime: { distance_in_words: { x_minutes } } },
  });
  test.each([
    ['en', '2024-01-22 11:39', '21 minutes ago'],
    ['en', '2024-01-22 15:00', 'in about 3 hours'],
    ['en', '2024-01-21', '1 day ago'],
    ['en', '2024-01-22', 'today'],
    ['en-GB', '2024-01-22 11:39', '21 min ago'],
    ['fr-CA', '2024-01-22 11:39', 'il y a 21 min'],
    ['fr', '2024-01-22 12:21', 'dans 21 min'],
    ['fr', '2024-01-22 09:00', 'about 3 hours ago'],
    ['ru', '2024-01-22 11:39', '21 min'],
    ['de', '2024-01-22 11:39', '21 minutes ago'],
  ])('in %s, %s is %s', (locale, value, text) => {
    expect(
      strict({ locale, locales, now: '2024-01-22 12:00' }).relative(value, {
        wording: timeAgoInWords,
      }),
    ).toBe(text);
  });
});

describe('strptime', () => {
  test.each([
    [' 3012024', '%e%m%Y', '2024-01-03'],
    [' 32425', '%k%M%S', '03:24:25'],
    ['Jan  32024', '%b %e%Y', '2024-01-03'],
    ['Jan 132024', '%b %e%Y', '2024-01-13'],
    ['981173106250', '%s%L', '2001-02-03T04:05:06.250Z'],
  ])('%j by %s is %s', (text, pattern, iso) => expect(strptime(text, pattern)).toBe(iso));

  test('names a wrong weekday', () => {
    expect(() => strptime('Mon 2001-02-03', '%a %F')).toThrow(
      'that day is a Saturday. Correct the weekday',
    );
  });

  test('reads back any complete pattern, in any order, also with no separators', () => {
    const either = (...choices) => fc.constantFrom(...choices.map((choice) => choice.split(' ')));
    const dates = fc.oneof(
      fc.tuple(
        either('%Y', '%C %y'),
        either('%m', '%_m', '%b', '%B'),
        either('%d', '%e', '%o', '%e %a'),
      ),
      fc.tuple(either('%Y %j', '%Y %_j', '%G %V %u', '%Y %U %w', '%Y %W %A', '%F', '%v')),
    );
    const times = fc.tuple(
      either('%H', '%k', '%I %p', '%l %P'),
      either('%M', '%_M'),
      either('%S', '%_S'),
      either('%L', '%N', '%6N'),
      either('%z', '%:z', '%::z', '%Z'),
    );
    const patterns = fc
      .tuple(dates, times)
      .map((parts) => parts.flat(2))
      .chain((parts) =>
        fc.tuple(
          fc.shuffledSubarray(parts, { minLength: parts.length }),
          fc.constantFrom('', '', ' ', '|'),
        ),
      )
      .map(([parts, separator]) => parts.join(separator));
    check(
      fc.property(
        patterns,
        instantsBetween(1900, 2100),
        fc.constantFrom('UTC', 'America/Chicago'),
        (pattern, at, timeZone) => {
          // Before 1970, Intl has no name for the zone, and %Z is an offset of no fixed length.
          const text = strftime(new Date(at), pattern, { timeZone });
          fc.pre(!pattern.includes('%Z') || /UTC|[EC][SD]T/.test(text));
          expect(+strftime(strptime(text, pattern), '%Q')).toBe(at);
        },
      ),
      5000,
    );
  });
});

test('a list with a spare entry at its end is read as Rails reads it', () => {
  const day_names = [...'SMTWTFS', 'spare'];
  const locales = fromRailsLocale({
    fr: { date: { day_names, month_names: [null, ...'ABCDEFGHIJKL', null] } },
  });
  expect(strict({ locale: 'fr', locales }).date('2013-12-07', '%A %B')).toBe('S L');
});

test("JSON that names no fallbacks does not put Rails' English around another language", () => {
  const rails = {
    distanceInWords: { about_x_hours: 'etwa %{count} Stunden' },
    relative: { past: '%{time} ago' },
  };
  const { relative } = strict({
    locale: 'de',
    locales: { de: { rails } },
    now: '2013-11-03 16:00',
  });
  expect(relative('2013-11-03 14:00', { wording: timeAgoInWords })).toBe('etwa 2 Stunden');
});

test("and it keeps English words, and English plurals, for phrases that are Rails' English", () => {
  const counted = (unit) => ({
    one: unit.replace('#', '1'),
    other: `${unit.replace('#', '%{count}')}s`,
  });
  const distanceInWords = {
    about_x_hours: counted('about # hour'),
    x_minutes: counted('# minute'),
  };
  const { relative } = strict({
    locale: 'br',
    locales: { br: { rails: { distanceInWords } } },
    now: '2013-11-03 16:00',
  });
  expect(relative('2013-11-03 15:39', { wording: timeAgoInWords })).toBe('21 minutes ago');
});
