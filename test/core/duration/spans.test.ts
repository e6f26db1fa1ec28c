import fc from 'fast-check';
import { distance } from 'react-dateline/date-fns';
import { timeAgoInWords } from 'react-dateline/rails';
import { Temporal } from 'temporal-polyfill';
import { afterEach, expect, test, vi } from 'vitest';
import { resolveSettings } from '../../../src/core/settings/resolve';
import { formatCountdown } from '../../../src/core/duration/countdown';
import { formatElapsed } from '../../../src/core/duration/elapsed';
import { check, instantsBetween } from '../../support/arbitraries';
import { outcome, rethrow, strict } from '../../support/formatters';

afterEach(() => vi.useRealTimers());

const settings = { now: '2026-06-17T12:00Z', timeZone: 'UTC' };
const { elapsed, countdown } = strict(settings);

test.each([
  ['2026-06-17T11:56:34.1Z', null, { preset: 'clock' }, '3:25'],
  ['2026-06-15T11:55Z', undefined, {}, '2 days, 5 minutes'],
  ['2026-06-15T11:55Z', '', { maxUnits: 2 }, '2 days'],
  ['2025-03-10', null, { units: ['year', 'month'] }, '1 year, 3 months'],
  ['2025-03-10', null, {}, '1 year, 3 months, 7 days'],
  ['2025-03-10', null, { units: ['month'] }, '15 months'],
  ['2025-03-10', null, { units: ['year'], fractionDigits: 2 }, '1.27 years'],
  ['2025-03-10', null, { locale: 'de' }, '1 Jahr, 3 Monate und 7 Tage'],
  ['2025-06-25', null, { units: ['year', 'month'], rounding: 'nearest' }, '1 year'],
  ['2026-06-16', null, { units: ['hour'] }, '36 hours'],
  ['2026-06-17', null, {}, '0 days'],
  ['2026-06-16T23:00Z', '2026-06-17', {}, '1 day'],
  ['2026-01-31', '2026-02-28', {}, '1 month'],
  ['2026-06-18T00:00Z', null, {}, '0 seconds'],
  // RelativeTime says "1 month ago" from the start of that date.
  ['2026-05-17T18:00Z', null, { units: ['year', 'month'] }, '1 month'],
  ['2026-05-17T18:00Z', null, { units: ['month', 'day', 'hour'] }, '30 days, 18 hours'],
  // The clocks went forward, and a day is still 24 hours.
  ['2026-03-07 12:00', '2026-03-08 12:00', { timeZone: 'America/New_York' }, '23 hours'],
  ['2026-06-17T10:10Z', null, { wording: distance }, 'about 2 hours'],
  ['2026-06-10T10:10Z', '2026-06-10T12:00Z', { wording: timeAgoInWords }, 'about 2 hours'],
  ['2026-06-17', null, { wording: distance }, '0 days'],
  [
    '2026-06-17T11:00Z',
    null,
    { wording: (t, end, { text }) => `${t.hour}–${end.hour}: ${text}` },
    '11–12: 1 hour',
  ],
])('from %s to %s with %o is %s', (start, end, options, text) => {
  expect(elapsed(start, end, options)).toBe(text);
});

test.each([
  ['2026-06-19T15:30Z', { maxUnits: 2 }, '2 days, 4 hours'],
  ['2026-06-19T12:05Z', { maxUnits: 2 }, '2 days, 1 hour'],
  ['2026-06-17T12:00:00.001Z', {}, '1 second'],
  ['2026-06-17T12:00Z', {}, '0 seconds'],
  ['2026-06-17T11:59:57Z', { preset: 'clock' }, '0:00'],
  ['2026-06-17T12:00Z', { endText: 'Ended' }, 'Ended'],
  ['2026-06-17T12:00:00.5Z', { endText: 'Ended', rounding: 'down' }, '0 seconds'],
  ['2026-06-17T18:00Z', { units: ['month'] }, '1 month'],
  ['2026-12-25', {}, '6 months, 8 days'],
  ['2026-06-18', { timeZone: 'Pacific/Kiritimati', endText: 'Today' }, 'Today'],
  ['2026-06-18', { preset: 'clock' }, '12:00:00'],
])('the countdown to %s with %o is %s', (end, options, text) => {
  expect(countdown(end, options)).toBe(text);
});

test.each([
  [(f) => f.elapsed(null, '2026'), []],
  [(f) => f.countdown(undefined), []],
  [(f) => f.elapsed('2026-06-18', '2026-06-17'), ['invalid-value']],
  [(f) => f.elapsed('2026-06-17', 'later'), ['invalid-value']],
  [(f) => f.countdown('14:00'), ['invalid-value']],
])('%s shows nothing', (call, codes) => {
  expect(outcome(call, settings)).toMatchObject({ text: '', codes });
});

test('both work as callbacks, and take presets that only a span can use', () => {
  expect(['2026-06-16', '2026-06-15'].map(elapsed)).toEqual(['1 day', '2 days']);
  const formats = { duration: { age: { units: ['year'] }, offer: { endText: 'Over' } } };
  const formatter = strict({ ...settings, formats });
  expect(formatter.elapsed('1990-06-18', null, { preset: 'age' })).toBe('35 years');
  expect(formatter.countdown('2020', { preset: 'offer' })).toBe('Over');
});

test.each([
  ['1990-06-18', '2026-06-17T14:59Z', 'Asia/Tokyo', '35 years'],
  ['1990-06-18', '2026-06-17T15:00Z', 'Asia/Tokyo', '36 years'],
  ['1990-06-18', '2026-06-18T03:59Z', 'America/New_York', '35 years'],
  ['2000-02-29', '2026-02-27T12:00Z', 'UTC', '25 years'],
  ['2000-02-29', '2026-02-28T12:00Z', 'UTC', '26 years'],
  ['2000-02-29', '2028-02-28T12:00Z', 'UTC', '27 years'],
  ['2000-02-29', '2028-02-29T12:00Z', 'UTC', '28 years'],
])('born on %s, at %s in %s, one is %s', (born, now, timeZone, age) => {
  expect(strict({ now, timeZone }).elapsed(born, null, { units: ['year'] })).toBe(age);
});

test("years, months and days are Temporal's, and at month ends RelativeTime's", () => {
  const dates = instantsBetween(1990, 2030).map((at) => new Date(at).toISOString().slice(0, 10));
  const numbers = (text) => text.match(/\d+/g)?.map(Number);
  check(
    fc.property(dates, dates, (...ends) => {
      const [start, end] = ends.sort();
      const [from, to] = ends.map((each) => Temporal.PlainDate.from(each));
      // Both sides of the comparisons below are the kit's, so they would agree if both were empty.
      expect(elapsed(start, end)).toMatch(/^\d+ (year|month|day)/);
      if (from.day > to.daysInMonth || from.day > to.subtract({ months: 1 }).daysInMonth) {
        const relative = strict({ now: end }).relative(start, { units: ['month'] });
        expect(numbers(elapsed(start, end, { units: ['month'] }))).toEqual(numbers(relative));
        return;
      }
      const { years, months, days } = from.until(to, { largestUnit: 'year' });
      expect(elapsed(start, end)).toBe(
        strict().duration({ years, months, days }).replace('0 seconds', '0 days'),
      );
    }),
    2000,
  );
});

test('clockOffset moves the clock, and now beats it', () => {
  vi.useFakeTimers({ now: Date.parse('2026-06-17T12:00Z') });
  const text = (more) => strict({ clockOffset: 90_000, ...more }).countdown('2026-06-17T12:02Z');
  expect([text(), text(settings)]).toEqual(['30 seconds', '2 minutes']);
  expect(outcome((f) => f.relative(Date.now()), { clockOffset: '5' })).toMatchObject({
    text: 'now',
    codes: ['invalid-format'],
  });
});

// The moment of the next change is not public, so this calls the core's own functions.
test.each([
  ['elapsed', formatElapsed],
  ['countdown', formatCountdown],
])('%s text stays the same until the moment given for its next change', (_, format) => {
  const some = (...values) => fc.constantFrom(undefined, ...values);
  const anyOptions = fc.record({
    rounding: some('down', 'nearest', 'up'),
    maxUnits: some(1, 2),
    fractionDigits: some(1),
    units: some(
      ['day'],
      ['hour', 'minute'],
      ['week', 'hour'],
      ['year', 'month'],
      ['month', 'day', 'hour'],
    ),
    endText: some('over'),
  });
  const distances = fc.oneof(
    ...[5e3, 2e5, 2e8, 7e10].map((max) => fc.noBias(fc.integer({ min: -max, max }))),
  );
  const resolved = resolveSettings([{ timeZone: 'America/New_York', onError: rethrow }]);
  check(
    fc.property(
      anyOptions,
      instantsBetween(2020, 2027),
      distances,
      some(10),
      (options, start, away, size) => {
        const value = new Date(start + away).toISOString().slice(0, size);
        const at = (now) => (vi.setSystemTime(now), format(resolved, value, options));
        const end = size
          ? Temporal.PlainDate.from(value).toZonedDateTime('America/New_York').epochMilliseconds
          : start + away;
        const wakes = [];
        for (let now = start, changes = 0; changes < 4; changes++) {
          const { text, validUntil, hasEnded } = at(now);
          expect(text).not.toBe('');
          expect(!!hasEnded).toBe(format === formatCountdown && now >= end);
          if (hasEnded) return void expect(validUntil).toBeUndefined();
          expect(validUntil).toBeGreaterThan(now);
          // One wake may find the same text, as at a whole unit when rounding to the nearest. Only a
          // span in months needs two in a row, and it looks again once a minute.
          wakes.push({ now, text });
          const [first, second, third] = wakes.slice(-3);
          if (third?.text === first.text && second.text === first.text)
            expect(now - first.now).toBeGreaterThanOrEqual(60_000);
          expect([at(Math.floor((now + validUntil) / 2)).text, at(validUntil - 1).text]).toEqual([
            text,
            text,
          ]);
          now = validUntil;
        }
      },
    ),
    1000,
  );
});

test.each([
  { units: ['month', 'day'] },
  { units: ['month', 'day'], rounding: 'down' },
  { units: ['year', 'month'], rounding: 'nearest' },
  { units: ['month', 'day'], maxUnits: 1 },
])('a countdown with %j never goes up at the end of a month', (options) => {
  for (const end of ['2026-02-28T15:00Z', '2026-04-30T15:00Z', '2026-06-15T15:00Z']) {
    let last = Infinity;
    for (let now = Date.UTC(2026, 0, 25); now < Date.UTC(2026, 3, 3); now += 5 * 3_600_000) {
      const text = strict({ timeZone: 'UTC', now }).countdown(end, options);
      const count = (unit) => +(text.match(new RegExp(`(\\d+) ${unit}`))?.[1] ?? 0);
      const rank = count('month') * 100 + count('day');
      expect(rank, `${text} at ${new Date(now).toISOString()}`).toBeLessThanOrEqual(last);
      last = rank;
    }
  }
});

test('hours beside months keep running on the last day of a month', () => {
  const at = (now) =>
    strict({ timeZone: 'UTC', now }).countdown('2026-05-15T15:00Z', {
      units: ['month', 'day', 'hour'],
    });
  expect([at('2026-03-31T10:00Z'), at('2026-03-31T11:00Z')]).toEqual([
    '1 month, 15 days, 5 hours',
    '1 month, 15 days, 4 hours',
  ]);
});

test("a duration ignores a shared preset's options for spans", () => {
  const offer = { maxUnits: 1, endText: 'Ended', live: false, wording: () => 'a while' };
  const f = strict({ formats: { duration: { offer } }, now: '2026-06-17T12:00Z' });
  expect(f.duration(5_400_000, { preset: 'offer' })).toBe('1 hour');
  expect(f.countdown('2026-06-17T11:00Z', { preset: 'offer' })).toBe('Ended');
});
