// A span is the time between two moments, which `ElapsedTime` and `Countdown` show.

import { addMonths, AVERAGE_YEAR, DAY, mod, SECOND } from '../base/gregorian.js';
import { chosenByDates, chosenByOffsets, type Printed } from '../format/printed.js';
import type { DurationLayout, SpanUnit } from '../types/duration-options.js';
import { isFixed, UNITS } from '../value/duration/units.js';
import { type PlacedTime, toInstant } from '../value/place.js';
import type { Length } from './length.js';
import { createScheme, type DurationScheme, type PreparedLength, type Rounding } from './scheme.js';

const DATE_UNITS: SpanUnit[] = ['year', 'month', 'day'];
const TIME_UNITS: SpanUnit[] = ['day', 'hour', 'minute', 'second'];

/**
 * How a span is counted.
 * - `"dates"`: only the two dates count, whatever the hours.
 * - `"months by date"`: a month is complete as soon as its date begins, as in relative time.
 * - `"times"`: a month is complete at the start's time of day.
 */
export type Counting = 'dates' | 'months by date' | 'times';

/** The time from one moment to another. If `to` is the earlier, its `length` is zero. */
export interface Span extends PreparedLength {
  from: PlacedTime;
  to: PlacedTime;
  counting: Counting;
  /** The length in milliseconds, which is negative if `to` is the earlier. */
  milliseconds: number;
}

export function isUnderADay(unit: SpanUnit): boolean {
  return UNITS.indexOf(unit) > UNITS.indexOf('day');
}

export function prepareSpan(
  from: PlacedTime,
  to: PlacedTime,
  options: DurationLayout,
  defaultRounding: Rounding,
): Span {
  const hasDate = from.value.kind === 'date' || to.value.kind === 'date';
  const scheme = createScheme(options, () => (hasDate ? DATE_UNITS : TIME_UNITS), defaultRounding);
  const counting = countingFor(scheme, hasDate);
  // Between two dates, zero is "0 days" and not "0 seconds".
  scheme.hasChosenUnits ||= counting === 'dates';
  return measureSpan(from, to, scheme, counting);
}

function countingFor(
  { units, rounding, fractionDigits }: DurationScheme,
  hasDate: boolean,
): Counting {
  if (units.some(isUnderADay)) return 'times';
  if (hasDate) return 'dates';
  // Counting a month from the start of its date would let rounding show time that has not passed.
  return rounding === 'down' && !fractionDigits ? 'months by date' : 'times';
}

export function measureSpan(
  from: PlacedTime,
  to: PlacedTime,
  scheme: DurationScheme,
  counting: Counting,
): Span {
  const length = lengthBetween(from, to, counting);
  const { milliseconds } = length;
  length.milliseconds = Math.max(milliseconds, 0);
  return { from, to, counting, milliseconds, length, scheme };
}

export function lengthBetween(from: PlacedTime, to: PlacedTime, counting: Counting): Length {
  const start = from.epochMilliseconds;
  const timeOfDay = mod(start + from.offsetSeconds * SECOND, DAY);

  /** Returns the milliseconds from the start to a time of day on the date so many months later. */
  function until(months: number, time: number): number {
    const epochDay = addMonths(from, months);
    if (counting === 'dates') return (epochDay - from.epochDay) * DAY;
    return months && toInstant(from.zone, { milliseconds: epochDay * DAY + time }) - start;
  }

  function monthsIn(milliseconds: number): number {
    const monthEndTime = counting === 'times' ? timeOfDay : 0;
    let months = Math.floor((milliseconds / AVERAGE_YEAR) * 12) + 1;
    while (months > 0 && until(months, monthEndTime) > milliseconds) months--;
    return months;
  }

  const milliseconds =
    counting === 'dates' ? (to.epochDay - from.epochDay) * DAY : to.epochMilliseconds - start;
  return { milliseconds, monthsIn, lengthOfMonths: (months) => until(months, timeOfDay) };
}

/** Records that a text was made from the length of a span. */
export function chosenBySpan(printed: Printed, { from, to, counting, scheme }: Span): Printed {
  const { units } = scheme;
  const ends = [from, to];
  const dependsOnDates =
    counting === 'dates' || (counting === 'months by date' && !units.some(isFixed));
  if (dependsOnDates && !ends.some(({ viewerDecides }) => viewerDecides === 'both'))
    return chosenByDates(printed, ends);
  const hasMonths = !isFixed(units[0]!);
  const matters = ends.some(
    ({ viewerDecides }) => viewerDecides && (hasMonths || viewerDecides !== 'fields'),
  );
  return matters ? chosenByOffsets(printed, ends) : printed;
}
