import { AVERAGE_MONTH } from '../base/gregorian.js';
import type { SpanUnit } from '../types/duration-options.js';
import { balance, fixedLength, isFixed, type UnitCounts } from '../value/duration/units.js';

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

/** Returns the milliseconds in a duration. It has no start date, so its months are of average length. */
export function millisecondsIn(counts: UnitCounts): number {
  return (counts[0] * 12 + counts[1]) * AVERAGE_MONTH + fixedLength(counts);
}

export function lengthOf(counts: UnitCounts, daysMakeMonths: boolean = false): Length {
  return {
    milliseconds: millisecondsIn(counts),
    // "1 month, 45 days" stays as written, unless the app has asked for months.
    monthsIn: (milliseconds) =>
      Math.floor(
        daysMakeMonths || fixedLength(counts) < AVERAGE_MONTH
          ? milliseconds / AVERAGE_MONTH
          : counts[0] * 12 + counts[1],
      ),
    lengthOfMonths: (count) => count * AVERAGE_MONTH,
    counts,
  };
}

/** Divides some of a length's milliseconds among units, largest first, and drops the remainder. */
export function split(
  length: Length,
  milliseconds: number,
  units: readonly SpanUnit[],
): UnitCounts {
  const hasMonths = units[0] === 'year' || units[0] === 'month';
  const allMonths = hasMonths ? length.monthsIn(milliseconds) : 0;
  const years = units.includes('year') ? Math.floor(allMonths / 12) : 0;
  const months = units.includes('month') ? allMonths - years * 12 : 0;
  const remainder = Math.max(milliseconds - length.lengthOfMonths(years * 12 + months), 0);
  return [years, months, ...balance(remainder, units.filter(isFixed)).slice(2)] as UnitCounts;
}

/** Returns the milliseconds in some counts, with months as long as those of a length. */
export function sizeOf(length: Length, counts: UnitCounts): number {
  return length.lengthOfMonths(counts[0] * 12 + counts[1]) + fixedLength(counts);
}
