import { describe, expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

const now = '2024-06-20T15:30:20-04:00';
const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const ahead = (time) => Date.parse(now) + time;

test.each([
  [-41 * HOUR, {}, '2 days ago'],
  [-41 * HOUR, { rounding: 'down' }, '1 day ago'],
  [-41 * HOUR, { rounding: 'nearest' }, '2 days ago'],
  [2 * HOUR - 1, {}, 'in 1 hour'],
  [2 * HOUR - 1, { rounding: 'nearest' }, 'in 2 hours'],
  [-59 * MINUTE - 40 * SECOND, { rounding: 'nearest' }, '1 hour ago'],
  [-23.6 * HOUR, { rounding: 'nearest' }, '1 day ago'],
  [-6.5 * DAY, { rounding: 'nearest' }, '1 week ago'],
  [-355 * DAY, { rounding: 'nearest' }, '1 year ago'],
  [-29 * SECOND, { rounding: 'nearest' }, 'now'],
  // From May 20 there are 31 days to the present, and the year has a February 29.
  [-30.99 * DAY, { rounding: 'down' }, '4 weeks ago'],
  [-31 * DAY, { rounding: 'down' }, '1 month ago'],
  [-365.99 * DAY, { rounding: 'down' }, '11 months ago'],
  [-366 * DAY, { rounding: 'down' }, '1 year ago'],
  [4 * MINUTE, { tense: 'past' }, 'now'],
  [40 * DAY, { tense: 'past', threshold: { days: 7 } }, 'now'],
  [-4 * MINUTE, { tense: 'past' }, '4 minutes ago'],
  [-4 * MINUTE, { tense: 'future' }, 'now'],
  [4 * MINUTE, { steps: [{ within: { minutes: 5 }, tense: 'past' }] }, 'now'],
  [6 * MINUTE, { steps: [{ within: { minutes: 5 }, tense: 'past' }] }, 'in 6 minutes'],
  [-5 * MINUTE, { suffix: false }, '5 minutes'],
  [-5 * MINUTE, { suffix: false, width: 'short' }, '5 min'],
  [-5 * MINUTE, { suffix: false, width: 'narrow' }, '5m'],
  [-160 * DAY, { suffix: false, width: 'narrow' }, '5mo'],
  [-160 * DAY, { suffix: false, width: 'narrow', locale: 'en-CA' }, '5mo'],
  [3 * DAY, { tense: 'past', steps: [{ within: 'day', time: 'short' }] }, '3:30 PM'],
  [-DAY, { suffix: false }, '1 day'],
  [-SECOND, { suffix: false }, 'now'],
  [DAY, { suffix: false }, 'in 1 day'],
  [5 * MINUTE, { suffix: false, tense: 'future' }, '5 minutes'],
  [-5 * MINUTE, { suffix: false, locale: 'de' }, '5 Minuten'],
  [-45 * DAY, { units: ['minute', 'hour', 'day'] }, '45 days ago'],
  [-400 * DAY, { units: ['day', 'month'] }, '13 months ago'],
  [-50 * HOUR, { units: ['minute', 'hour'] }, '50 hours ago'],
  [-30 * SECOND, { units: ['second', 'minute'] }, '30 seconds ago'],
  [-5 * HOUR, { units: ['day'] }, 'today'],
  [-16 * HOUR, { units: ['day'] }, 'yesterday'],
  [-20 * MINUTE, { units: ['hour'] }, '0 hours ago'],
  [20 * MINUTE, { units: ['hour'] }, 'in 0 hours'],
  [-DAY, { capitalize: true }, 'Yesterday'],
  [-DAY, { capitalize: true, steps: [{ text: 'old' }] }, 'Old'],
  [-10 * DAY, { steps: [{ within: 'day', text: 'new' }], threshold: { days: 7 } }, 'Jun 10, 2024'],
  [-10 * DAY, { steps: [{ within: 'year' }], threshold: { days: 7 } }, '1 week ago'],
  [-HOUR, { steps: [{ dateTime: '%F %R' }] }, '2024-06-20 14:30'],
  [-HOUR, { steps: [{ text: '' }] }, ''],
  [-5 * MINUTE, { preset: 'compact', width: 'short' }, '5 min'],
  [-30 * SECOND, { preset: 'compact', precision: 'second' }, '30s'],
])('%d ms ahead with %j is %j', (time, options, text) => {
  expect(strict({ now }).relative(ahead(time), options)).toBe(text);
});

test.each([
  ['2024-06-19', { rounding: 'down' }, '1 day ago'],
  ['2024-06-20', { rounding: 'nearest', suffix: false }, 'today'],
  ['2024-06-21', { tense: 'past' }, 'today'],
  ['2024-06-17', { units: ['hour'] }, '3 days ago'],
])('the calendar date %s with %j is %s', (value, options, text) => {
  expect(strict({ now }).relative(value, options)).toBe(text);
});

test.each([
  [{ capitalize: false }, 'yesterday at 2:22 PM'],
  [{ dayOnly: true }, 'Yesterday'],
  [{ hour12: false }, 'Yesterday at 14:22'],
  [{ locale: 'fr', steps: [{ date: { weekday: 'long' } }] }, 'Mercredi'],
  [{ steps: [{ text: 'as written' }] }, 'as written'],
])('calendar time with %j is %s', (options, text) => {
  expect(strict({ now }).calendar('2024-06-19 14:22', options)).toBe(text);
});

test("a wording gets the kit's distance and text, and keeps that text by returning nothing", () => {
  const seen = [];
  const wording = (t, present, own) => void seen.push(own);
  const { relative, calendar } = strict({ now });
  expect(relative(ahead(-5 * MINUTE), { wording })).toBe('5 minutes ago');
  expect(relative(ahead(-SECOND), { wording })).toBe('now');
  expect(calendar('2024-06-19', { wording })).toBe('Yesterday');
  expect(seen).toEqual([
    { count: -5, unit: 'minute', text: '5 minutes ago' },
    { count: 0, unit: 'second', text: 'now' },
    { count: -1, unit: 'day', text: 'Yesterday' },
  ]);
});

test.each([
  [205_347, { preset: 'clock' }, '3:25'],
  [7000, { preset: 'clock' }, '0:07'],
  [3_805_000, { preset: 'clock' }, '1:03:25'],
  ['P1DT2H', { preset: 'clock' }, '26:00:00'],
  [-400, { preset: 'clock' }, '0:00'],
  [{ seconds: 3800 }, { units: ['hour', 'minute'] }, '1 hour, 3 minutes'],
  [{ hours: 4.35 }, { units: ['minute'] }, '261 minutes'],
  [{ days: 17 }, { units: ['day', 'week'] }, '2 weeks, 3 days'],
  ['P1MT90M', { units: ['hour'] }, '1 month, 1 hour'],
  [20_000, { units: ['hour', 'minute'] }, '0 minutes'],
  [3_800_000, { units: ['minute', 'second'], width: 'digital' }, '63:20'],
  [180_000, { units: ['hour', 'minute'], width: 'digital' }, '0:03'],
  ['P1DT3M', { units: ['day', 'hour', 'minute', 'second'], width: 'digital' }, '1 day, 0:03:00'],
  [180_000, { units: ['minute'], width: 'digital' }, '3 min'],
])('the duration %j with %j is %s', (value, options, text) => {
  expect(strict().duration(value, options)).toBe(text);
});

describe('looking up a preset', () => {
  const settings = {
    now,
    formats: {
      relative: {
        default: { width: 'short' },
        row: 'compact',
        loud: { capitalize: true },
        ping: 'pong',
        pong: 'ping',
      },
      calendar: { default: { capitalize: false } },
      duration: { default: { width: 'short', maxUnits: 2 } },
    },
    locales: { fr: { formats: { relative: { row: { steps: [{ text: 'tantôt' }] } } } } },
  };
  const { relative, calendar, duration } = strict(settings);
  const recent = ahead(-5 * MINUTE);

  test('"default" applies when none is named, and only then', () => {
    expect(relative(recent)).toBe('5 min. ago');
    expect(relative(recent, { preset: 'loud' })).toBe('5 minutes ago');
    expect(calendar('2024-06-19')).toBe('yesterday');
    expect(duration(3_805_000)).toBe('1 hr, 3 min');
  });

  test('follows aliases and locales', () => {
    expect(relative(recent, { preset: 'row' })).toBe('5m');
    expect(relative(recent, { preset: 'row', locale: 'fr-CA' })).toBe('tantôt');
  });

  test('options override it key by key, and undefined overrides nothing', () => {
    expect(relative(recent, { width: undefined, suffix: false })).toBe('5 min');
  });

  test.each([
    [
      { preset: 'fed' },
      'unknown-format',
      /^"fed" is not a relative preset\..* one of: .*row.*compact\.$/,
    ],
    [{ preset: 'constructor' }, 'unknown-format', /not a relative preset/],
    [{ preset: 'ping' }, 'invalid-format', /alias loop/],
    [{ preset: { width: 'narrow' } }, 'invalid-format', /is not the name of a preset/],
    [{ width: 'tiny' }, 'invalid-format', /Use long or short or narrow/],
    [{ suffix: 'no' }, 'invalid-format', /Use true or false/],
    [{ tense: 'present' }, 'invalid-format', /Use past or future/],
    [{ rounding: 'ceil' }, 'invalid-format', /Use calendar or down or nearest/],
    [{ units: ['days'] }, 'invalid-format', /some of: year, month/],
    [{ units: [] }, 'invalid-format', /some of: year, month/],
    [{ hour12: 'yes' }, 'invalid-format', /cannot be hour12/],
    [{ steps: {} }, 'invalid-format', /Give a list/],
    [{ steps: [null] }, 'invalid-format', /is not an object/],
    [{ steps: [{ witin: 'day', text: 'x' }] }, 'invalid-format', /it has "witin"\. Use within/],
    [
      { steps: [{ within: 'decade', text: 'x' }] },
      'invalid-format',
      /Give "day", "year" or a duration/,
    ],
    [{ steps: [{ within: { day: 1 }, text: 'x' }] }, 'invalid-format', /within is unusable/],
    [{ steps: [{ text: 'x', date: 'long' }] }, 'invalid-format', /only one thing/],
    [{ steps: [{ within: {}, text: 'x' }] }, 'invalid-format', /within is unusable/],
    [{ live: 'false' }, 'invalid-format', /cannot be live/],
    [{ steps: [{ text: 5 }] }, 'invalid-format', /a string as text/],
    [{ steps: [{ width: 'tiny' }] }, 'invalid-format', /is not a width/],
  ])('%j is reported with the fix, each time, and left out', (options, code, message) => {
    const result = outcome(
      (f) => (f.relative(recent, options), f.relative(recent, options)),
      settings,
    );
    expect(result).toMatchObject({ text: '5 min. ago', codes: [code, code] });
    expect(result.message).toMatch(message);
  });

  test.each([
    [
      { widht: 'narrow', suffix: false },
      '5 minutes',
      /^"widht" in the preset "default" is not an option/,
    ],
    [{ width: 'tiny', suffix: false }, '5 minutes', /is not a width/],
    [5, '5 minutes ago', /Give an object of options/],
  ])('the preset %j keeps what is good in it', (preset, text, message) => {
    const result = outcome((f) => f.relative(recent), {
      now,
      formats: { relative: { default: preset } },
    });
    expect(result).toMatchObject({ text, codes: ['invalid-format'] });
    expect(result.message).toMatch(message);
  });
});

describe('in every language', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const tags = Intl.DateTimeFormat.supportedLocalesOf(
    letters.flatMap((a) => letters.map((b) => a + b)),
  );
  const fives = [5 * SECOND, 5 * MINUTE, 5 * HOUR, 5 * DAY, 160 * DAY, 1900 * DAY];
  const { relative } = strict({ now });

  test('no sign stands for "ago" or "in"', () => {
    const texts = tags.flatMap((locale) =>
      ['narrow', 'long'].flatMap((width) =>
        fives.flatMap((time) =>
          [time, -time].map((each) =>
            relative(ahead(each), { locale, width, precision: 'second' }),
          ),
        ),
      ),
    );
    expect(texts.filter((text) => /(^|\s)\p{Cf}*[-+−–]/u.test(text))).toEqual([]);
    expect(relative(ahead(-5 * MINUTE), { locale: 'fr', width: 'narrow' })).toMatch(
      /^il y a 5\smin$/,
    );
  });

  test('no two units look alike with no suffix', () => {
    const options = { width: 'narrow', suffix: false, precision: 'second' };
    const alike = tags.filter(
      (locale) =>
        new Set(
          fives.map((time) => relative(ahead(-time), { ...options, locale }).replace(/[\s.]/g, '')),
        ).size < fives.length,
    );
    expect(alike).toEqual([]);
  });
});

describe('hour12', () => {
  test.each([
    [{ hour12: false }, (f) => f.time('00:30'), '00:30'],
    [{ hour12: false }, (f) => f.dateTime('2024-06-20 14:22'), 'Jun 20, 2024, 14:22'],
    [
      { hour12: false },
      (f) => f.range('2024-06-20 14:00', '2024-06-20 16:30'),
      'Jun 20, 2024, 14:00 – 16:30',
    ],
    [{ hour12: false }, (f) => f.time('14:22', 'short', { hour12: true }), '2:22 PM'],
    [{ hour12: false }, (f) => f.time('14:22', { timeStyle: 'short', hour12: true }), '2:22 PM'],
    [
      { hour12: false },
      (f) => f.time('14:22', { timeStyle: 'short', hourCycle: 'h12' }),
      '2:22 PM',
    ],
    [{ hour12: false }, (f) => f.time('14:22', '%-l:%M%P'), '2:22pm'],
    [{ hour12: false, locale: 'auto' }, (f) => f.time('14:22'), '14:22'],
    [{ hour12: true, locale: 'en-GB' }, (f) => f.time('12:30'), '12:30 pm'],
    [{ hour12: true, locale: 'ja' }, (f) => f.time('00:30'), '午前0:30'],
    [{ locale: 'ja' }, (f) => f.time('12:30', { timeStyle: 'short', hour12: true }), '午後0:30'],
  ])('%j: case %#', (settings, call, text) => {
    expect(call(strict(settings))).toBe(text);
  });

  test("a bad one in a call gives way to the provider's", () => {
    expect(
      outcome((f) => f.time('14:22', 'short', { hour12: 1 }), { hour12: false }),
    ).toMatchObject({ text: '14:22', codes: ['invalid-format'] });
  });
});
