// labels, minFractionDigits, the units beyond weeks and milliseconds, and format functions.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { formatCountdown } from '../../../src/core/duration/countdown';
import { formatElapsed } from '../../../src/core/duration/elapsed';
import { resolveSettings } from '../../../src/core/settings/resolve';
import { check } from '../../support/arbitraries';
import { outcome, rethrow, strict } from '../../support/formatters';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const settings = { now: '2026-06-17T12:00Z', timeZone: 'UTC' };
const { duration, elapsed, countdown } = strict(settings);

const TWO_DECIMALS = { maxUnits: 1, fractionDigits: 2, minFractionDigits: 2 };
const minute = { one: '{n} min', other: '{n} mins' };
const polish = { one: '{n} godzina', few: '{n} godziny', many: '{n} godzin', other: '{n} godziny' };

describe('labels', () => {
  test.each([
    [3_605_000, { labels: { hour: '{n}hr' }, ...TWO_DECIMALS }, '1.00hr'],
    [2 * MINUTE, { labels: { minute } }, '2 mins'],
    [MINUTE, { labels: { minute } }, '1 min'],
    // In CLDR's English, "1.00" is not in the category "one".
    [MINUTE, { labels: { minute }, ...TWO_DECIMALS }, '1.00 mins'],
    [-MINUTE, { labels: { minute } }, '-1 min'],
    [HOUR + 2 * MINUTE, { labels: { minute } }, '1 hour, 2 mins'],
    [HOUR + 2 * MINUTE, { labels: { hour: '{n}h', minute: '{n}m' }, separator: '' }, '1h2m'],
    [HOUR, { labels: { hour: { one: 'an hour', other: '{n} hours' } } }, 'an hour'],
    [22 * HOUR, { labels: { hour: polish }, locale: 'pl' }, '22 godziny'],
    [5 * HOUR, { labels: { hour: polish }, locale: 'pl' }, '5 godzin'],
    [1500, { labels: { second: '{n} Sek.' }, locale: 'de', ...TWO_DECIMALS }, '1,50 Sek.'],
    [3 * HOUR, { labels: { hour: '{n} س' }, locale: 'ar-EG' }, '٣ س'],
    [26 * HOUR, { labels: { day: '{n}d' }, width: 'digital', separator: ' ' }, '1d 2:00:00'],
    [0, { labels: { second: '{n} sec' } }, '0 sec'],
    [HOUR, { labels: { hour: "$& <b>{n}</b> $' %H" } }, "$& <b>1</b> $' %H"],
  ])('%d with %j is %s', (length, options, text) => {
    expect(duration(length, options)).toBe(text);
  });

  test.each([
    'hr',
    ['{n}h'],
    { hour: 'hr' },
    { hours: '{n}h' },
    { hour: 5 },
    { hour: { one: '{n}h' } },
    { hour: { single: '{n}h', other: '{n}h' } },
  ])("%j is reported, and the language's words are shown", (labels) => {
    const result = outcome((f) => f.duration(HOUR, { labels }));
    expect(result).toMatchObject({ text: '1 hour', codes: ['invalid-format'] });
    expect(result.message).toContain('Give text with {n}');
  });

  test('they work in a preset kept as JSON, in its steps, and translated under locales', () => {
    const stored = JSON.stringify({
      formats: {
        duration: {
          brief: {
            labels: { hour: '{n}hr', minute },
            steps: [{ within: { minutes: 1 }, labels: { second: '{n}sec' }, minFractionDigits: 1 }],
          },
        },
      },
      locales: { de: { formats: { duration: { brief: { labels: { hour: '{n} Std' } } } } } },
    });
    const formatter = strict({ ...settings, ...JSON.parse(stored) });
    const preset = 'brief';
    expect(formatter.duration(5000, { preset })).toBe('5.0sec');
    expect(formatter.duration(HOUR, { preset, locale: 'de' })).toBe('1 Std');
    expect(formatter.elapsed('2026-06-17T10:58Z', null, { preset })).toBe('1hr, 2 mins');
    expect(formatter.countdown('2026-06-17T12:01Z', { preset })).toBe('1 min');
  });
});

describe('minFractionDigits', () => {
  const narrow = { width: 'narrow', rounding: 'nearest', ...TWO_DECIMALS };
  test.each([
    [999.999, narrow, '1.00s'],
    [999.99, narrow, '999.99ms'],
    [59_999, narrow, '1.00m'],
    [HOUR + 30 * MINUTE, { minFractionDigits: 1 }, '1 hour, 30.0 minutes'],
    [1250, { maxUnits: 1, minFractionDigits: 1, fractionDigits: 3 }, '1.25 seconds'],
    [1250, { maxUnits: 1, minFractionDigits: 3 }, '1.250 seconds'],
    [65_000, { preset: 'clock', minFractionDigits: 2 }, '1:05.00'],
    [0, { minFractionDigits: 2 }, '0.00 seconds'],
  ])('%d with %j is %s', (length, options, text) => {
    expect(duration(length, options)).toBe(text);
  });

  test.each([-1, 1.5, 10, '2'])('%j is reported and left out', (minFractionDigits) => {
    expect(outcome((f) => f.duration(HOUR, { minFractionDigits }))).toMatchObject({
      text: '1 hour',
      codes: ['invalid-format'],
    });
  });
});

describe('units', () => {
  const tiny = ['millisecond', 'microsecond', 'nanosecond'];
  test.each([
    [400 * DAY, { units: ['year', 'month'] }, '1 year, 1 month'],
    [400 * DAY, {}, '400 days'],
    [365 * DAY, { units: ['year', 'day'] }, '365 days'],
    [365.2425 * DAY, { units: ['year', 'day'] }, '1 year'],
    [30.436875 * DAY * 3, { units: ['month'] }, '3 months'],
    [365 * DAY, { units: ['year', 'month'], rounding: 'nearest' }, '1 year'],
    ['P1Y2M', { units: ['month'] }, '14 months'],
    [0.25, { units: tiny, labels: { microsecond: '{n}µs' } }, '250µs'],
    [1.002003, { units: tiny }, '1 millisecond, 2 microseconds, 3 nanoseconds'],
    [0.9999996, { units: tiny, rounding: 'nearest' }, '1 millisecond'],
    [0.000007, { units: tiny }, '7 nanoseconds'],
    [1000, { units: ['microsecond'] }, '1,000,000 microseconds'],
  ])('%s with %j is %s', (length, options, text) => {
    expect(duration(length, options)).toBe(text);
  });

  test('a whole number of nanoseconds comes back exactly', () => {
    const options = { units: ['nanosecond'], format: ({ parts }) => `${parts[0].value}` };
    check(
      fc.property(fc.integer({ min: 1, max: 2e9 }), (count) => {
        expect(duration(count / 1e6, options)).toBe(`${count}`);
      }),
    );
  });

  test('a span still counts real months', () => {
    expect(elapsed('2026-02-01', '2026-03-01', { units: ['month', 'day'] })).toBe('1 month');
    expect(duration(28 * DAY, { units: ['month', 'day'] })).toBe('28 days');
  });
});

describe('a format function', () => {
  test('gets the parts that the text shows, without the sign', () => {
    const format = vi.fn();
    expect(duration(-5_430_000, { format, maxUnits: 2, locale: 'en-GB' })).toBe(
      '-1 hour, 30 minutes',
    );
    expect(format.mock.calls).toEqual([
      [
        {
          parts: [
            { unit: 'hour', value: 1 },
            { unit: 'minute', value: 30 },
          ],
          text: '-1 hour, 30 minutes',
          totalMilliseconds: -5_430_000,
          locale: 'en-GB',
        },
      ],
    ]);
  });

  test('works in a step and in spans', () => {
    const format = ({ text }) => `~${text}`;
    expect(duration(HOUR, { steps: [{ within: { minutes: 1 } }, { format }] })).toBe('~1 hour');
    expect(elapsed('2026-06-17T11:00Z', null, { format })).toBe('~1 hour');
    expect(countdown('2026-06-17T13:00Z', { format })).toBe('~1 hour');
  });

  test.each([() => null.length, () => ({}), async () => 'later'])(
    "%s is reported, and the language's words are shown",
    (format) => {
      expect(outcome((f) => f.duration(HOUR, { format }))).toMatchObject({
        text: '1 hour',
        codes: ['invalid-format'],
      });
    },
  );
});

test.each([
  { labels: { minute }, maxUnits: 1 },
  { labels: { hour: '{n}hr' }, ...TWO_DECIMALS },
  { minFractionDigits: 1, units: ['minute'], rounding: 'nearest' },
  { format: ({ parts }) => parts.map(({ unit, value }) => value + unit[0]).join('') },
])('with %j a ticking span wakes exactly when its text changes', (options) => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const resolved = resolveSettings([{ timeZone: 'UTC', onError: rethrow }]);
  const moment = Date.parse(settings.now);
  check(
    fc.property(
      fc.integer({ min: 2 * MINUTE, max: 3 * DAY }),
      fc.boolean(),
      (length, isCountdown) => {
        function at(now) {
          vi.setSystemTime(now);
          return (isCountdown ? formatCountdown : formatElapsed)(resolved, moment, options);
        }
        const { text, validUntil } = at(isCountdown ? moment - length : moment + length);
        expect(at(validUntil - 1).text).toBe(text);
        expect(at(validUntil).text).not.toBe(text);
      },
    ),
  );
  vi.useRealTimers();
});

test('a label with a digit of its own keeps the sign', () => {
  const labels = { hour: { one: '1 hour', other: '{n} hours' } };
  expect([-1, -2].map((hours) => strict().duration(hours * 3_600_000, { labels }))).toEqual([
    '-1 hour',
    '-2 hours',
  ]);
});
