import { AVERAGE_MONTH, SECOND } from '../base/gregorian.js';
import type { DurationOptions } from '../types/options.js';
import type { SpanUnit } from '../types/span-options.js';
import { balance, FIXED_LENGTHS, fixedLength } from './balance.js';
import { isFixed, type Length, type RoundedLength, roundLength } from './round.js';
import { type Counts, UNITS } from './units.js';

/** What a duration shows, by its options. */
export function countsToShow(
  counts: Counts,
  options: DurationOptions,
  isWritten: boolean,
): Pick<RoundedLength, 'counts' | 'kept'> {
  const { units, maxUnits, rounding, fractionDigits, keepZeros } = options;
  if (rounding != null || fractionDigits != null || keepZeros)
    return roundLength(lengthOf(counts), unitsFor(counts, options, isWritten), options);

  const [years, months] = counts;
  const balanced = units
    ? [years, months, ...balance(fixedLength(counts), units).slice(2)]
    : counts;
  let room = maxUnits ?? Infinity;
  return {
    counts: balanced.map((count) => (count && room-- >= 1 ? count : 0)) as Counts,
    kept: [],
  };
}

/** With no date to count from, a month has its average length. That matters only to rounding. */
function lengthOf(counts: Counts): Length {
  const months = counts[0] * 12 + counts[1];
  const rest = fixedLength(counts);
  return {
    milliseconds: months * AVERAGE_MONTH + rest,
    // "1 month, 45 days" stays as written.
    monthsIn: (milliseconds) =>
      Math.floor(rest < AVERAGE_MONTH ? milliseconds / AVERAGE_MONTH : months),
    lengthOfMonths: (count) => count * AVERAGE_MONTH,
  };
}

function unitsFor(counts: Counts, options: DurationOptions, isWritten: boolean): SpanUnit[] {
  const { units, width, maxUnits, rounding, fractionDigits } = options;
  const [years, months, weeks] = counts;
  const isRounded = rounding != null || fractionDigits != null;
  // "90 minutes" stays as written, unless the question is roughly how long that is.
  const largest = isWritten && !(isRounded && maxUnits != null) ? counts.findIndex(Boolean) : 0;
  // Part of a month is no number of days, hours and seconds.
  const hasPartOfMonth = !Number.isInteger(years * 12 + months);
  const smallest = hasPartOfMonth ? counts.findLastIndex(Boolean) : Infinity;
  return UNITS.filter((unit, index) => {
    if (!isFixed(unit)) return years || (unit === 'month' && months);
    if (units) return units.includes(unit);
    if (index > smallest) return false;
    if (unit === 'week') return weeks;
    // Nobody wants "0ms" kept, and a clock is rounded at its seconds.
    if (unit === 'millisecond')
      return fixedLength(counts) % SECOND && !(width === 'digital' && isRounded);
    // 59.6 minutes can be carried into an hour.
    return index >= largest || fixedLength(counts) < FIXED_LENGTHS[unit];
  });
}
