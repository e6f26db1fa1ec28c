import { AVERAGE_MONTH } from '../base/gregorian.js';
import { fixedLength, type UnitCounts } from '../value/duration/units.js';

/** A length of time, which knows how long its months are. */
export interface Length {
  milliseconds: number;
  /** The whole months in its first so many milliseconds. */
  monthsIn: (milliseconds: number) => number;
  /** The milliseconds in its first so many months. */
  lengthOfMonths: (months: number) => number;
  /** What a duration shows if it is not rounded. A span always is. */
  counts?: UnitCounts;
}

/** With no date to count from, a month has its average length. That matters only to rounding. */
export function lengthOf(counts: UnitCounts): Length {
  const months = counts[0] * 12 + counts[1];
  const rest = fixedLength(counts);
  return {
    milliseconds: months * AVERAGE_MONTH + rest,
    // "1 month, 45 days" stays as written.
    monthsIn: (milliseconds) =>
      Math.floor(rest < AVERAGE_MONTH ? milliseconds / AVERAGE_MONTH : months),
    lengthOfMonths: (count) => count * AVERAGE_MONTH,
    counts,
  };
}

/** The milliseconds that some counts come to, in the months of a length. */
export function sizeOf(length: Length, counts: UnitCounts): number {
  return length.lengthOfMonths(counts[0] * 12 + counts[1]) + fixedLength(counts);
}
