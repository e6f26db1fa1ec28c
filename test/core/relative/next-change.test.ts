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
  rounding: some('down', 'nearest', 'up'),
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
const ZONES = ['America/New_York', 'America/Sao_Paulo', 'Australia/Lord_Howe'];
const zones = fc.constantFrom(...ZONES);
// Swedish writes dates as ISO does.
const dateIn = Object.fromEntries(
  ZONES.map((timeZone) => [timeZone, new Intl.DateTimeFormat('sv', { timeZone }).format]),
);

/**
 * A wake is idle if it is not at midnight and finds the same text. That is needed only where the
 * distance crosses a limit or the length of a unit. In one day it can cross zero, five on each side
 * of zero (1 second, 45 seconds, 1 minute, 1 hour and 90 minutes), and at most two longer ones.
 */
const MOST_IDLE_WAKES = 13;

test.each([
  ['relative', formatRelative, withSteps(relativeWords)],
  ['calendar', formatCalendar, withSteps(calendarWords)],
])(
  '%s text stays the same until its next wake, and few wakes are idle',
  (_, format, anyOptions) => {
    const base = resolveSettings([{ onError: rethrow }]);
    const total = { counted: 0, idle: 0 };
    check(
      fc.property(
        anyOptions,
        presents,
        distances,
        zones,
        fc.boolean(),
        (options, start, distance, timeZone, isDate) => {
          const value = new Date(start + distance).toISOString().slice(0, isDate ? 10 : 24);
          const at = (now) => (
            vi.setSystemTime(now),
            format({ ...base, timeZone }, value, options)
          );
          // Several changes in a row, so that each edge is also a starting point.
          let shown = at(start);
          for (let now = start, wakes = 0, idleInARow = 0; wakes < 4 || idleInARow; wakes++) {
            const { text, validUntil } = shown;
            expect(text).not.toBe('');
            expect(validUntil).toBeGreaterThan(now);
            expect([at(Math.floor((now + validUntil) / 2)).text, at(validUntil - 1).text]).toEqual([
              text,
              text,
            ]);

            shown = at(validUntil);
            const isIdle =
              shown.text === text &&
              dateIn[timeZone](validUntil - 1) === dateIn[timeZone](validUntil);
            idleInARow = isIdle ? idleInARow + 1 : 0;
            expect(idleInARow).toBeLessThanOrEqual(MOST_IDLE_WAKES);
            total.counted++;
            total.idle += +isIdle;
            now = validUntil;
          }
        },
      ),
      3000,
    );
    // If each moment were only a little early, a second wake would follow it, and half would be idle.
    expect(total.idle).toBeLessThan(total.counted / 3);
  },
);
