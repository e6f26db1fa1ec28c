import type { SpanUnit } from '../types/duration-options.js';
import {
  FIXED_LENGTHS,
  isFixed,
  roundToNanosecond,
  type UnitCounts,
  UNITS,
} from '../value/duration/units.js';
import { type Length, sizeOf, split } from './length.js';
import type { DurationScheme, PreparedLength, Rounding } from './scheme.js';

/** The numbers that a length is shown with. */
export interface Rounded {
  counts: UnitCounts;
  /** The units that are shown even if they are zero. */
  keptZeroUnits: SpanUnit[];
  /** The length after rounding. Units that `maxNonZeroUnits` then leaves out still count in it. */
  milliseconds: number;
}

export function roundAndTrim({ length, scheme }: PreparedLength): Rounded {
  const { counts, milliseconds } = scheme.rounding
    ? round(length, scheme, scheme.rounding)
    : { counts: length.counts!, milliseconds: length.milliseconds };
  return {
    counts:
      scheme.maxNonZeroUnits < Infinity ? firstNonZero(counts, scheme.maxNonZeroUnits) : counts,
    keptZeroUnits: scheme.keepZeros ? unitsShown(counts, scheme) : [],
    milliseconds,
  };
}

/** Keeps only so many counts that are not zero, largest first. */
function firstNonZero(counts: UnitCounts, most: number): UnitCounts {
  let left = most;
  return counts.map((count) => (count && left-- >= 1 ? count : 0)) as UnitCounts;
}

/**
 * Returns the units to show: the largest that is not zero, and as many after it as the scheme allows.
 */
function unitsShown(counts: UnitCounts, { units, maxAdjacentUnits }: DurationScheme): SpanUnit[] {
  const first = units.findIndex((unit) => counts[UNITS.indexOf(unit)]);
  return first < 0 ? units.slice(-1) : units.slice(first, first + maxAdjacentUnits);
}

function addToUnit(counts: UnitCounts, unit: SpanUnit, more: number): UnitCounts {
  return counts.map((count, index) =>
    UNITS[index] === unit ? count! + more : count,
  ) as UnitCounts;
}

/**
 * A length that is cut off after the last unit shown. Rounding decides what to do with the rest.
 */
export interface Truncation {
  units: SpanUnit[];
  wholeCounts: UnitCounts;
  /** The total of `wholeCounts`, in milliseconds. */
  truncated: number;
  /** The milliseconds that were cut off. */
  remainder: number;
  /** The milliseconds that the last digit stands for: 100 for seconds with one decimal. */
  increment: number;
}

export function truncate(length: Length, scheme: DurationScheme): Truncation {
  const { milliseconds: total } = length;
  const last = unitsShown(split(length, total, scheme.units), scheme).at(-1)!;
  const units = scheme.units.slice(0, scheme.units.indexOf(last) + 1);
  const wholeCounts = split(length, total, units);
  const truncated = sizeOf(length, wholeCounts);
  const unitLength = isFixed(last)
    ? FIXED_LENGTHS[last]
    : sizeOf(length, addToUnit(wholeCounts, last, 1)) - truncated;
  const remainder = Math.max(total - truncated, 0);
  // Beside a fraction of a millisecond, the floating-point noise of larger units is no longer small.
  const exact = unitLength < 1 ? roundToNanosecond(remainder) : remainder;
  const increment = unitLength / 10 ** scheme.fractionDigits;
  return { units, wholeCounts, truncated, remainder: exact, increment };
}

const ROUNDERS = { down: Math.floor, nearest: Math.round, up: Math.ceil };

function round(
  length: Length,
  scheme: DurationScheme,
  rounding: Rounding,
): Omit<Rounded, 'keptZeroUnits'> {
  const { units, wholeCounts, truncated, remainder, increment } = truncate(length, scheme);
  const last = units.at(-1)!;
  // Floating-point noise would round 0.1000…01 up to 0.2. Twelve decimals of the unit are kept,
  // which is more than any option shows and less than a double holds.
  const increments = ROUNDERS[rounding](
    +(remainder / increment).toFixed(12 - scheme.fractionDigits),
  );
  const milliseconds = truncated + increments * increment;

  // Rounding may fill a larger unit: 60 minutes is 1 hour. If not, `split` would drop the decimals.
  const carried = split(length, milliseconds, units);
  const hasCarried = carried.some(
    (count, index) => index < UNITS.indexOf(last) && count! > wholeCounts[index]!,
  );
  const counts = hasCarried
    ? carried
    : addToUnit(wholeCounts, last, increments / 10 ** scheme.fractionDigits);
  return { counts, milliseconds };
}
