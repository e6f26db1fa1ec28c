import { DAY, HOUR, MINUTE, SECOND, WEEK } from '../../base/gregorian.js';
import type { FixedUnit, SpanUnit } from '../../types/duration-options.js';

export const UNITS = [
  'year',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
  'microsecond',
  'nanosecond',
] as const;

/**
 * A count for each of UNITS, in that order. A value's microseconds and nanoseconds are read as a fraction
 * of its milliseconds, so the last two are there only if the `units` option has asked for them.
 */
export type UnitCounts = [
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  number,
  ...number[],
];

const KEYS = /* @__PURE__ */ listKeys();

function listKeys(): string[] {
  return UNITS.map((unit) => `${unit}s`).concat('quarters');
}

/** Returns the counts of an object such as `{ hours: 1 }`, or `undefined` if it is not a duration. */
export function countsOf(input: unknown): UnitCounts | undefined {
  const object = input as Record<string, number | undefined>;
  // In a plain object, an unknown key is a typo that must not be ignored. Class
  // instances have private keys.
  const isDuration =
    object.constructor === Object
      ? Object.keys(object).every((key) => KEYS.includes(key))
      : KEYS.some((key) => object[key] !== undefined);
  const counts = KEYS.map((key) => object[key] ?? 0) as UnitCounts;
  if (!isDuration || !counts.every(Number.isFinite)) return;
  const [microseconds, nanoseconds, quarters] = counts.splice(8);
  counts[1] += quarters! * 3;
  counts[7] += microseconds! * 1e-3 + nanoseconds! * 1e-6;
  return counts;
}

/** Returns the milliseconds in the units below a day. */
export function timeLength(counts: UnitCounts): number {
  // Destructuring by index is several times faster than by iteration, and every duration comes here.
  const { 4: hours, 5: minutes, 6: seconds, 7: milliseconds, 8: micro = 0, 9: nano = 0 } = counts;
  return (
    hours * HOUR + minutes * MINUTE + seconds * SECOND + milliseconds + micro / 1e3 + nano / 1e6
  );
}

/** The units whose length is fixed, largest first. */
export const FIXED_LENGTHS: Record<FixedUnit, number> = {
  week: WEEK,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
  second: SECOND,
  millisecond: 1,
  microsecond: 1e-3,
  nanosecond: 1e-6,
};

export function isFixed(unit: SpanUnit): unit is FixedUnit {
  return unit in FIXED_LENGTHS;
}

/** Returns the milliseconds in all units except years and months. */
export function fixedLength(counts: UnitCounts): number {
  const { 2: weeks, 3: days } = counts;
  return (weeks * 7 + days) * DAY + timeLength(counts);
}

/** Removes floating-point noise: 4.35 hours multiplies out to just under 261 minutes. */
export function roundToNanosecond(milliseconds: number): number {
  return Number.isInteger(milliseconds) ? milliseconds : +milliseconds.toFixed(6);
}

/** Divides milliseconds among some units, largest first, and drops the remainder. */
export function balance(milliseconds: number, units: readonly FixedUnit[]): UnitCounts {
  let rest = roundToNanosecond(milliseconds);
  const counts: UnitCounts = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (const unit of units) {
    const length = FIXED_LENGTHS[unit];
    // In floating point, 0.003 / 0.001 is just under 3.
    const count = Math.trunc(length < 1 ? roundToNanosecond(rest / length) : rest / length);
    rest = roundToNanosecond(length < 1 ? rest - count * length : rest % length);
    counts[UNITS.indexOf(unit)] = count;
  }
  return counts;
}

/** Divides milliseconds into days and smaller units, and keeps any fraction of a millisecond. */
export function balanceExactly(milliseconds: number): UnitCounts {
  // Every number comes here, and a duration takes about 10% longer if this calls `balance`.
  const total = roundToNanosecond(milliseconds);
  const days = Math.trunc(total / DAY);
  const hours = Math.trunc((total % DAY) / HOUR);
  const minutes = Math.trunc((total % HOUR) / MINUTE);
  const seconds = Math.trunc((total % MINUTE) / SECOND);
  return [0, 0, 0, days, hours, minutes, seconds, roundToNanosecond(total % SECOND), 0, 0];
}

/**
 * Adds up counts of both signs, as databases write them: "1 day -2 hours" is 22 hours. Months and days of
 * different signs have no one length, so those stay as they are, and the caller refuses them.
 */
export function withOneSign(counts: UnitCounts): UnitCounts {
  const hasBothSigns = (some: number[]): boolean => Math.min(...some) < 0 && Math.max(...some) > 0;
  const months = counts[0] * 12 + counts[1];
  const calendar = counts.slice(0, 2);
  const fixed = counts.slice(2);
  return [
    ...(hasBothSigns(calendar) ? [Math.trunc(months / 12), months % 12] : calendar),
    ...(hasBothSigns(fixed) ? balanceExactly(fixedLength(counts)).slice(2) : fixed),
  ] as UnitCounts;
}
