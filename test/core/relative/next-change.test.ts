// The moment of the next change is not public, so this calls the core's own functions.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { resolveSettings } from '../../../src/core/settings/resolve';
import { formatCalendar } from '../../../src/core/relative/calendar';
import { formatRelative } from '../../../src/core/relative/relative';
import { check, instantsBetween } from '../../support/arbitraries';
import { rethrow } from '../../support/formatters';

afterEach(() => vi.useRealTimers());

const some = (...values) => fc.constantFrom(undefined, ...values);
const limits = [
  { seconds: 45 },
  { minutes: 90 },
  { days: 1 },
  { days: 7 },
  { days: 1, hours: 6 },
  { months: 1 },
];
const stepsOf = (words) =>
  fc.option(
    fc.array(
      fc
        .tuple(
          some('day', 'year', ...limits),
          fc.oneof(words, fc.constantFrom({ text: 'a' }, { time: 'short' }, { date: 'long' })),
        )
        .map(([within, shown]) => ({ within, ...shown })),
      { maxLength: 4 },
    ),
    { nil: undefined },
  );
const relativeWords = fc.record({
  precision: some('second'),
  rounding: some('down', 'nearest'),
  tense: some('past', 'future'),
  threshold: some(...limits),
  suffix: some(false),
  units: some(['hour'], ['day'], ['minute', 'day'], ['second', 'hour', 'month'], ['week', 'year']),
});
const calendarWords = fc.record({ dayOnly: some(true) });
const withSteps = (words) =>
  fc.tuple(words, stepsOf(words)).map(([options, steps]) => ({ ...options, steps }));

const distances = fc.oneof(
  ...[2e5, 1e7, 2e8, 4e9, 7e10].map((max) => fc.noBias(fc.integer({ min: -max, max }))),
);
const presents = fc.oneof(
  instantsBetween(2015, 2025),
  // Around a clock change in each zone, and New Year.
  ...['2018-11-04', '2023-04-02', '2024-01-01'].map((day) =>
    fc.integer({ min: -9e7, max: 9e7 }).map((time) => Date.parse(day) + time),
  ),
);
const zones = fc.constantFrom('America/New_York', 'America/Sao_Paulo', 'Australia/Lord_Howe');

test.each([
  ['relative', formatRelative, withSteps(relativeWords)],
  ['calendar', formatCalendar, withSteps(calendarWords)],
])('%s text stays the same until the moment given for its next change', (_, format, anyOptions) => {
  const base = resolveSettings([{ onError: rethrow }]);
  check(
    fc.property(
      anyOptions,
      presents,
      distances,
      zones,
      fc.boolean(),
      (options, start, distance, timeZone, isDate) => {
        const value = new Date(start + distance).toISOString().slice(0, isDate ? 10 : 24);
        const at = (now) => (vi.setSystemTime(now), format({ ...base, timeZone }, value, options));
        // Several changes in a row, so that each edge is also a starting point.
        for (let now = start, changes = 0; changes < 4; changes++) {
          const { text, validUntil } = at(now);
          expect(validUntil).toBeGreaterThan(now);
          expect([at(Math.floor((now + validUntil) / 2)).text, at(validUntil - 1).text]).toEqual([
            text,
            text,
          ]);
          now = validUntil;
        }
      },
    ),
    3000,
  );
});
