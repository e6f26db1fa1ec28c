import { AVERAGE_MONTH } from '../base/gregorian.js';
import { fixedLength, type UnitCounts } from '../value/duration/units.js';

/** A length of time. Months differ in length, so it has its own functions to count them. */
export interface Length {
  milliseconds: number;
  /** Returns how many whole months fit into so many milliseconds from its start. */
  monthsIn: (milliseconds: number) => number;
  /** Returns the milliseconds in so many months from its start. */
  lengthOfMonths: (months: number) => number;
  /** The counts that a duration shows if it is not rounded. A span has none, since it always is. */
  counts?: UnitCounts;
}

/** Returns the length of a duration. It has no start date, so its months are of average length. */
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

/** Returns the milliseconds in some counts, with months as long as those of a length. */
export function sizeOf(length: Length, counts: UnitCounts): number {
  return length.lengthOfMonths(counts[0] * 12 + counts[1]) + fixedLength(counts);
}
