import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { check, instantsBetween } from '../../support/arbitraries';
import { outcome, strict } from '../../support/formatters';

const NOW = '2026-11-20T12:00Z';

test.each([
  ['2025-11-20T12:00Z', 'down', '1 year ago'],
  ['2025-11-20T12:00:00.001Z', 'down', '11 months ago'],
  ['2024-11-20T12:00Z', 'down', '2 years ago'],
  ['2025-11-20', 'down', '1 year ago'],
  ['2025-11-21', 'down', '11 months ago'],
  ['2027-01-20T12:00Z', 'up', 'in 2 months'],
  ['2027-01-20T12:00:00.001Z', 'up', 'in 3 months'],
  // December 20 to January 20 is 31 days, whose middle is January 5 at midnight.
  ['2027-01-04T23:59Z', 'nearest', 'in 1 month'],
  ['2027-01-05T00:00Z', 'nearest', 'in 2 months'],
])('%s, rounded %s, is %s', (value, rounding, text) => {
  expect(strict({ timeZone: 'UTC', now: NOW }).relative(value, { rounding })).toBe(text);
});

test('a duration has no dates, and keeps its average month', () => {
  const { duration } = strict();
  const inMonths = (days) => duration({ days }, { units: ['month'], rounding: 'down' });
  expect([inMonths(30), inMonths(31)]).toEqual(['0 months', '1 month']);
});

test("months and years are Temporal's, within hours of an anniversary too", () => {
  const MODES = { down: 'trunc', nearest: 'halfExpand', up: 'expand' };
  check(
    fc.property(
      instantsBetween(2015, 2025),
      fc.integer({ min: 2, max: 60 }),
      fc.constantFrom(0, 1, -1, 18e5, -18e5, 54e5, -54e5, 13e8, 13.2e8),
      fc.constantFrom('UTC', 'America/New_York', 'Australia/Lord_Howe'),
      fc.record({
        rounding: fc.constantFrom('down', 'nearest', 'up'),
        unit: fc.constantFrom('month', 'year'),
        isPast: fc.boolean(),
      }),
      (at, months, more, timeZone, { rounding, unit, isPast }) => {
        const start = Temporal.Instant.fromEpochMilliseconds(at).toZonedDateTimeISO(timeZone);
        // Temporal does not count January 31 to February 28 as a month, and the kit does.
        fc.pre(start.day <= 28);
        const end = start.add({ [`${unit}s`]: months }).add({ milliseconds: more });
        const options = { smallestUnit: unit, roundingMode: MODES[rounding] };
        const count = start.until(end, options)[`${unit}s`];
        const [value, now] = (isPast ? [start, end] : [end, start]).map((t) => t.epochMilliseconds);
        expect(strict({ timeZone, now }).relative(value, { rounding, units: [unit] })).toBe(
          new Intl.RelativeTimeFormat('en').format(isPast ? -count : count, unit),
        );
      },
    ),
  );
});

test.each([
  [{ now: 1781697600, epochUnit: 'seconds' }, {}, 'seconds'],
  [{}, { now: 1781697600, epochUnit: 'seconds' }, 'seconds'],
  [{ now: '1781697600' }, { epochUnit: 'seconds' }, 'seconds'],
  [{ now: 1781697600e6, epochUnit: 'seconds' }, {}, 'microseconds'],
])('a now that is not milliseconds is reported: %j, %j', (options, settings, unit) => {
  expect(outcome((f) => f.relative(1781690400, options), settings)).toMatchObject({
    codes: expect.arrayContaining(['suspicious-epoch']),
    message: expect.stringContaining(
      `is probably ${unit}, but now is always milliseconds. Convert it`,
    ),
  });
});

test('now stays in milliseconds, and an app can vouch for it', () => {
  const { relative } = strict();
  expect(relative(1781690400, { now: 1781697600e3, epochUnit: 'seconds' })).toBe('2 hours ago');
  expect(relative(1e9, { now: 1e9 + 60_000, epochUnit: 'milliseconds' })).toBe('1 minute ago');
});
