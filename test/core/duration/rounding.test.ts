import fc from 'fast-check';
import { distance } from 'react-dateline/date-fns';
import { expect, test } from 'vitest';
import { check } from '../../support/arbitraries';
import { outcome, strict } from '../../support/formatters';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const one = (rounding) => ({ maxUnits: 1, rounding });

test.each([
  [0.4, {}, '0.4 milliseconds'],
  [1500.25, {}, '1 second, 500.25 milliseconds'],
  [{ months: 0.5 }, { rounding: 'down' }, '0 months'],
  // A form field gives text, and JavaScript lets it through.
  [3723 * SECOND, { maxUnits: '2', rounding: 'down' }, '1 hour, 2 minutes'],
  [7199 * SECOND, one('nearest'), '2 hours'],
  [7199 * SECOND, one('down'), '1 hour'],
  [59.6 * MINUTE, one('nearest'), '1 hour'],
  [{ minutes: 59.6 }, one('nearest'), '1 hour'],
  ['PT59M36S', one('nearest'), '1 hour'],
  [{ seconds: 7199 }, one('nearest'), '2 hours'],
  ['PT90M', { maxUnits: 1, fractionDigits: 1 }, '1.5 hours'],
  ['PT90M20S', { maxUnits: 1 }, '90 minutes'],
  ['PT90M20.4S', { rounding: 'nearest', units: ['minute'] }, '90 minutes'],
  ['PT90M', { rounding: 'nearest' }, '90 minutes'],
  ['P1.5M', { rounding: 'down' }, '1 month'],
  ['P1.5M', { fractionDigits: 1 }, '1.5 months'],
  [205_347, { width: 'digital', rounding: 'nearest' }, '0:03:25'],
  [3_599_600, { width: 'digital', rounding: 'nearest' }, '1:00:00'],
  [59.6 * MINUTE, { units: ['minute'], rounding: 'nearest' }, '60 minutes'],
  [DAY - 1, { maxUnits: 2, rounding: 'up' }, '1 day'],
  [-61 * MINUTE, one('up'), '-2 hours'],
  [2 * DAY + 5 * MINUTE, { maxUnits: 2 }, '2 days, 5 minutes'],
  [2 * DAY + 5 * MINUTE, { maxUnits: 2, rounding: 'down' }, '2 days'],
  [2 * DAY + 5 * MINUTE, { maxUnits: 2, rounding: 'up' }, '2 days, 1 hour'],
  ['P1Y7M', one('nearest'), '2 years'],
  ['P1Y11M20D', { maxUnits: 2, rounding: 'nearest' }, '2 years'],
  ['P1M45D', { rounding: 'up' }, '1 month, 45 days'],
  [1400, { maxUnits: 1, fractionDigits: 1, width: 'narrow' }, '1.4s'],
  [1000, { maxUnits: 1, fractionDigits: 2, width: 'narrow' }, '1s'],
  [1100, { ...one('up'), fractionDigits: 1, width: 'narrow' }, '1.1s'],
  [59_960, { ...one('nearest'), fractionDigits: 1 }, '1 minute'],
  [90 * MINUTE, { maxUnits: 1, fractionDigits: 1, locale: 'de' }, '1,5 Stunden'],
  [205_347, { preset: 'clock', fractionDigits: 1 }, '3:25.3'],
  [1260, { width: 'digital', fractionDigits: 1 }, '0:00:01.2'],
  [3_599_600, { preset: 'clock', rounding: 'nearest' }, '1:00:00'],
  [2 * HOUR, { maxUnits: 2, keepZeros: true, width: 'narrow' }, '2h 0m'],
  [2 * HOUR, { keepZeros: true, width: 'narrow' }, '2h 0m 0s'],
  [5 * MINUTE, { units: ['hour', 'minute', 'second'], keepZeros: true, width: 'narrow' }, '5m 0s'],
  [2 * HOUR - 1, { maxUnits: 2, keepZeros: true, rounding: 'up', width: 'narrow' }, '2h 0m'],
  [0, { keepZeros: true }, '0 seconds'],
  [20 * SECOND, { units: ['hour', 'minute'], rounding: 'up' }, '1 minute'],
])('the duration %o with %o is %s', (value, options, text) => {
  expect(strict().duration(value, options)).toBe(text);
});

test.each([
  { rounding: 'calendar' },
  { fractionDigits: -1 },
  { fractionDigits: 1.5 },
  { keepZeros: 1 },
])('%o is reported and left out', (options) => {
  expect(outcome((f) => f.duration(90 * MINUTE, options))).toMatchObject({
    text: '1 hour, 30 minutes',
    codes: ['invalid-format'],
  });
});

test('the text is within one last unit of the true length, on the side that was asked for', () => {
  const SIZES = { d: DAY, h: HOUR, m: MINUTE, s: SECOND };
  const sizes = Object.values(SIZES);
  const lengths = fc.oneof(
    ...[1e5, 1e7, 1e9].map((max) => fc.noBias(fc.integer({ min: 0, max }))),
    // Just around a whole unit, where it carries.
    fc.tuple(fc.constantFrom(...sizes), fc.integer({ min: -900, max: 900 })).map(([a, b]) => a + b),
  );
  const choices = fc.record({
    rounding: fc.constantFrom('down', 'nearest', 'up'),
    maxUnits: fc.integer({ min: 1, max: 4 }),
    fractionDigits: fc.integer({ min: 0, max: 2 }),
  });
  const formatter = strict();
  check(
    fc.property(lengths, choices, (length, options) => {
      const units = ['day', 'hour', 'minute', 'second'];
      const text = formatter.duration(length, { ...options, units, width: 'narrow' });
      expect(
        formatter.elapsed(new Date(0), new Date(length), { ...options, width: 'narrow' }),
      ).toBe(text);
      const parts = [...text.matchAll(/([\d.]+)(\w)/g)].map(([, count, unit]) => [
        +count,
        SIZES[unit],
      ]);
      for (const [count, size] of parts)
        expect(count * size).toBeLessThan(sizes[sizes.indexOf(size) - 1] ?? Infinity);

      const first = sizes.findIndex((size) => size <= length);
      const step =
        sizes[first < 0 ? 3 : Math.min(first + options.maxUnits - 1, 3)] /
        10 ** options.fractionDigits;
      const over = Math.round(parts.reduce((sum, [count, size]) => sum + count * size, 0)) - length;
      const [least, most] = {
        down: [1 - step, 0],
        nearest: [-step / 2, step / 2],
        up: [0, step - 1],
      }[options.rounding];
      expect(over).toBeGreaterThanOrEqual(least);
      expect(over).toBeLessThanOrEqual(most);
    }),
    2000,
  );
});

const NOW = Date.parse('2026-06-17T12:00Z');

test.each([
  [14.5 * MINUTE, 'in 15 minutes'],
  [14 * MINUTE, 'in 14 minutes'],
  [SECOND, 'in 1 minute'],
  [0, 'now'],
  [59.5 * MINUTE, 'in 1 hour'],
  [-25 * HOUR, '2 days ago'],
])('rounded up, %d ms ahead is %s', (ahead, text) => {
  expect(strict({ now: NOW }).relative(NOW + ahead, { rounding: 'up' })).toBe(text);
});

test("date-fns' distance leaves out its suffix when told to", () => {
  const options = { wording: distance, suffix: false };
  expect(strict({ now: NOW }).relative(NOW - 2 * HOUR, options)).toBe('about 2 hours');
  expect(strict({ now: NOW }).relative('2026-06-14', options)).toBe('3 days');
});
