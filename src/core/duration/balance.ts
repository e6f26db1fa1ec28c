import { DAY, HOUR, MINUTE, SECOND } from '../base/gregorian.js';
import type { FixedUnit } from '../types/options.js';
import type { SpanUnit } from '../types/span-options.js';
import { type Counts, timePart, UNITS } from './units.js';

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
export function fixedLength(counts: Counts): number {
  const [, , weeks, days] = counts;
  return (weeks * 7 + days) * DAY + timePart(counts);
}

/** Shares milliseconds out among units, largest first, and drops what is left. */
export function balance(milliseconds: number, units: readonly FixedUnit[]): Counts {
  // To the nanosecond, since 4.35 hours multiplies out to just under its 261 minutes.
  let rest = +milliseconds.toFixed(6);
  return UNITS.map((unit) => {
    if (!units.includes(unit as FixedUnit)) return 0;
    const length = FIXED_LENGTHS[unit as FixedUnit];
    const count = Math.trunc(rest / length);
    rest %= length;
    return count;
  }) as Counts;
}

/** Milliseconds as days and below, with nothing dropped. */
export function balanceWhole(milliseconds: number): Counts {
  const counts = balance(milliseconds, DAYS_AND_BELOW);
  counts[UNITS.indexOf('millisecond')] = +(+milliseconds.toFixed(6) % SECOND).toFixed(6);
  return counts;
}
