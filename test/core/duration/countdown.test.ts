import fc from 'fast-check';
import { createFormatter } from 'react-dateline/core';
import { expect, test } from 'vitest';
import { check } from '../../support/arbitraries';
import { rethrow } from '../../support/formatters';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];

let settings;
const { countdown } = createFormatter(() => settings);

function textAt(now, timeZone, end, options) {
  settings = { now, timeZone, onError: rethrow };
  return countdown(end, options);
}

/** The counts, as text that sorts as a reader would rank them. */
const rankOf = (text) =>
  UNITS.map((unit) => new RegExp(`([\\d,.]+) ${unit}`).exec(text)?.[1].replaceAll(',', '') ?? 0)
    .map((count) => (+count).toFixed(2).padStart(12, '0'))
    .join();

/** Returns whether the countdown went down at any of the moments. */
function expectNeverUp(moments, ...rest) {
  let last;
  let hasFallen = false;
  for (const now of moments) {
    const text = textAt(now, ...rest);
    if (!/^[\d,.]+ [a-z]+/.test(text)) throw new Error(`"${text}" has no count to rank`);
    const [rank, lastRank] = [rankOf(text), last && rankOf(last)];
    if (last && rank > lastRank)
      throw new Error(`"${last}" went up to "${text}" at ${new Date(now).toISOString()}`);
    if (last && rank < lastRank) hasFallen = true;
    last = text;
  }
  return hasFallen;
}

const around = (moment, stride, count) =>
  Array.from({ length: count * 2 }, (_, index) => moment + (index - count) * stride);

test('in the night when the clocks go back, it stands still for an hour', () => {
  const units = ['month', 'day', 'hour', 'minute'];
  const at = (time) =>
    textAt(`2026-11-01T${time}Z`, 'America/New_York', '2026-12-25T05:00Z', { units });
  // From December 1 at 0:59, 1:00 and 1:01.
  expect(['04:59', '05:00', '05:59', '06:00', '06:01'].map(at)).toEqual([
    '1 month, 23 days, 23 hours, 1 minute',
    '1 month, 23 days, 23 hours',
    '1 month, 23 days, 23 hours',
    '1 month, 23 days, 23 hours',
    '1 month, 23 days, 22 hours, 59 minutes',
  ]);
});

test('30 days do not become a month again', () => {
  const texts = around(Date.parse('2026-03-31T00:00Z'), HOUR, 40).map((now) =>
    textAt(now, 'UTC', '2026-04-29T18:00Z', { units: ['month', 'day'] }),
  );
  expect(texts.filter((text, index) => text !== texts[index - 1])).toEqual([
    '1 month, 1 day',
    '1 month',
    '30 days',
    '29 days',
  ]);
});

test('a countdown never goes up, in any units or zone', () => {
  // Ends of months, changes of the clocks, and the moments that are whole months before those.
  const places = fc.constantFrom(
    ...['2026-01-29', '2026-03-01', '2026-03-31', '2026-05-31', '2028-02-29', '2027-02-01'].flatMap(
      (day) => ['UTC', 'America/New_York'].map((zone) => [zone, `${day}T00:00Z`]),
    ),
    ...['2026-11-01T06:00Z', '2026-03-08T07:00Z', '2026-02-08T07:00Z', '2026-10-01T06:00Z'].map(
      (moment) => ['America/New_York', moment],
    ),
    ['Australia/Lord_Howe', '2026-04-04T15:00Z'],
    ['Australia/Lord_Howe', '2026-09-03T15:30Z'],
    ['America/Santiago', '2026-04-05T03:00Z'],
    ['America/Havana', '2026-02-08T05:00Z'],
    ['Europe/London', '2026-01-29T01:00Z'],
  );
  const some = (...values) => fc.constantFrom(undefined, ...values);
  const options = fc.record({
    units: fc
      .tuple(
        fc.constantFrom(['month'], ['year', 'month'], ['year'], []),
        fc.subarray(UNITS.slice(2)),
      )
      .map((lists) => (lists.flat().length ? lists.flat() : undefined)),
    rounding: some('down', 'nearest'),
    maxUnits: some(undefined, 1, 2),
    fractionDigits: some(undefined, undefined, 1),
  });
  const months = fc.constantFrom(0, 1, 1, 1, 2, 6, 12, 13);
  const hours = fc.noBias(fc.integer({ min: -8 * 24, max: 8 * 24 }));
  const runs = +(process.env.RUNS ?? 250);
  let fallen = 0;
  check(
    fc.property(
      places,
      months,
      hours,
      some(undefined, 10),
      options,
      ([zone, moment], count, more, size, layout) => {
        const middle = Date.parse(moment);
        const end = new Date(middle + count * 30 * DAY + more * HOUR).toISOString().slice(0, size);
        fallen += +expectNeverUp(around(middle, 11 * HOUR, 22), zone, end, layout);
        expectNeverUp(around(middle, 25 * MINUTE, 8), zone, end, layout);
      },
    ),
    runs,
  );
  // A countdown that stood still would never go up. Most show a unit that changes within the 20 days.
  expect(fallen).toBeGreaterThan(runs / 2);
});
