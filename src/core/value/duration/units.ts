import { DAY, HOUR, MINUTE, SECOND } from '../../base/gregorian.js';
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

/** A count for each of UNITS. */
export type UnitCounts = [number, number, number, number, number, number, number, number];

/** Luxon's and Temporal's other units, each with the one that it is counted in and its size there. */
const OTHER_UNITS: Record<string, [unit: (typeof UNITS)[number], size: number]> = {
  quarters: ['month', 3],
  microseconds: ['millisecond', 1e-3],
  nanoseconds: ['millisecond', 1e-6],
};

const KEYS = /* @__PURE__ */ listKeys();

function listKeys(): string[] {
  return UNITS.map((unit) => `${unit}s`).concat(Object.keys(OTHER_UNITS));
}

/** Reads the counts of a duration object. Anything else gives nothing. */
export function countsOf(input: unknown): UnitCounts | undefined {
  const object = input as Record<string, number | undefined>;
  // One stray key is a typo that would be dropped in silence. Class instances have private ones.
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

/** The milliseconds in the units below a day. */
export function timePart([, , , , hours, minutes, seconds, milliseconds]: UnitCounts): number {
  return hours * HOUR + minutes * MINUTE + seconds * SECOND + milliseconds;
}

/** The units whose length is fixed, largest first. */
export const FIXED_LENGTHS: Record<FixedUnit, number> = {
  week: 7 * DAY,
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

/** The milliseconds in all units but years and months. */
export function fixedLength(counts: UnitCounts): number {
  const [, , weeks, days] = counts;
  return (weeks * 7 + days) * DAY + timePart(counts);
}

/** Shares milliseconds out among units, largest first, and drops what is left. */
export function balance(milliseconds: number, units: readonly FixedUnit[]): UnitCounts {
  // To the nanosecond, since 4.35 hours multiplies out to just under its 261 minutes.
  let rest = +milliseconds.toFixed(6);
  return UNITS.map((unit) => {
    if (!units.includes(unit as FixedUnit)) return 0;
    const length = FIXED_LENGTHS[unit as FixedUnit];
    const count = Math.trunc(rest / length);
    rest %= length;
    return count;
  }) as UnitCounts;
}

/** Milliseconds as days and below, with nothing dropped. */
export function balanceExactly(milliseconds: number): UnitCounts {
  const counts = balance(milliseconds, DAYS_AND_BELOW);
  counts[UNITS.indexOf('millisecond')] = +(+milliseconds.toFixed(6) % SECOND).toFixed(6);
  return counts;
}
