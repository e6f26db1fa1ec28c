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
] as const;

/** A count for each of UNITS, in that order. */
export type UnitCounts = [number, number, number, number, number, number, number, number];

/**
 * The further units of Luxon and Temporal, each with the unit that it is converted
 * to and its size there.
 */
const OTHER_UNITS: Record<string, [unit: (typeof UNITS)[number], size: number]> = {
  quarters: ['month', 3],
  microseconds: ['millisecond', 1e-3],
  nanoseconds: ['millisecond', 1e-6],
};

const KEYS = /* @__PURE__ */ listKeys();

function listKeys(): string[] {
  return UNITS.map((unit) => `${unit}s`).concat(Object.keys(OTHER_UNITS));
}

/**
 * Returns the counts of an object such as `{ hours: 1 }`, or `undefined` if it is not a duration.
 */
export function countsOf(input: unknown): UnitCounts | undefined {
  const object = input as Record<string, number | undefined>;
  // In a plain object, an unknown key is a typo that must not be ignored. Class
  // instances have private keys.
  const isDuration =
    object.constructor === Object
      ? Object.keys(object).every((key) => KEYS.includes(key))
      : KEYS.some((key) => object[key] !== undefined);
  if (!isDuration || !KEYS.every((key) => Number.isFinite(object[key] ?? 0))) return;
  const counts = KEYS.slice(0, UNITS.length).map((key) => object[key] ?? 0);
  for (const [key, [unit, size]] of Object.entries(OTHER_UNITS))
    counts[UNITS.indexOf(unit)]! += (object[key] ?? 0) * size;
  return counts as UnitCounts;
}

/** Returns the milliseconds in the units below a day. */
export function timePart([, , , , hours, minutes, seconds, milliseconds]: UnitCounts): number {
  return hours * HOUR + minutes * MINUTE + seconds * SECOND + milliseconds;
}

/** The units whose length is fixed, largest first. */
export const FIXED_LENGTHS: Record<FixedUnit, number> = {
  week: WEEK,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
  second: SECOND,
  millisecond: 1,
};

export function isFixed(unit: SpanUnit): unit is FixedUnit {
  return unit in FIXED_LENGTHS;
}

export const DAYS_AND_BELOW: FixedUnit[] = ['day', 'hour', 'minute', 'second', 'millisecond'];

/** Returns the milliseconds in all units except years and months. */
export function fixedLength(counts: UnitCounts): number {
  const [, , weeks, days] = counts;
  return (weeks * 7 + days) * DAY + timePart(counts);
}

/** Divides milliseconds among some units, largest first, and drops the remainder. */
export function balance(milliseconds: number, units: readonly FixedUnit[]): UnitCounts {
  // This rounds to the nanosecond, because 4.35 hours multiplies out to just under 261 minutes.
  let rest = +milliseconds.toFixed(6);
  return UNITS.map((unit) => {
    if (!units.includes(unit as FixedUnit)) return 0;
    const length = FIXED_LENGTHS[unit as FixedUnit];
    const count = Math.trunc(rest / length);
    rest %= length;
    return count;
  }) as UnitCounts;
}

/** Divides milliseconds into days and smaller units, and keeps any fraction of a millisecond. */
export function balanceExactly(milliseconds: number): UnitCounts {
  const counts = balance(milliseconds, DAYS_AND_BELOW);
  counts[UNITS.indexOf('millisecond')] = +(+milliseconds.toFixed(6) % SECOND).toFixed(6);
  return counts;
}
