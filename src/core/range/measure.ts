// Arithmetic on the two ends of a range.

import { addMonths, DAY, fromEpochDay, toEpochDay } from '../base/gregorian.js';
import { wallClockOf } from '../format/intl/format.js';
import type { TableName } from '../types/formats.js';
import type { PlacedTime } from '../value/place.js';
import { missingDateError, type Value } from '../value/value.js';

/** Returns the table in which a range looks up the names of formats. */
export function tableFor(values: Value[]): TableName {
  if (values.every(({ kind }) => kind === 'date')) return 'date';
  const times = values.filter(({ kind }) => kind === 'time');
  if (times.length === values.length) return 'time';
  if (times[0]) throw missingDateError(times[0].input);
  return 'dateTime';
}

/**
 * Times of day and days with no year recur, so "22:00 – 02:00" ends on the next
 * day and is not reversed.
 */
export function isRecurring({ kind, partial }: Value): boolean {
  return kind === 'time' || partial === 'month-day';
}

/**
 * Returns the last value inside a range whose end `to` is exclusive. If the two ends are equal and of
 * the same kind, the range is empty, and keeps its end.
 */
export function valueBefore(to: Value, from?: Value): Value {
  if (to.kind === 'time' || (from?.kind === to.kind && from.milliseconds === to.milliseconds))
    return to;
  if (to.kind !== 'date') return { ...to, milliseconds: to.milliseconds - 1 };
  const { year, month, day } = fromEpochDay(to.milliseconds / DAY - 1);
  const hasDay = to.partial !== 'year' && to.partial !== 'month';
  const epochDay = toEpochDay(year, to.partial === 'year' ? 1 : month, hasDay ? day : 1);
  return { ...to, milliseconds: epochDay * DAY };
}

/** Returns whether either end is a calendar date. */
export function hasCalendarDate(start: PlacedTime, end: PlacedTime): boolean {
  return start.value.kind === 'date' || end.value.kind === 'date';
}

/** Returns whether the end is before the start. An end such as "2010" includes that whole year. */
export function isReversed(start: PlacedTime, end: PlacedTime): boolean {
  const { partial } = end.value;
  if (isRecurring(start.value) || isRecurring(end.value)) return false;
  if (!hasCalendarDate(start, end))
    return (
      (start.epochMilliseconds - end.epochMilliseconds || start.nanosecond - end.nanosecond) > 0
    );
  const isInsideEnd =
    start.year === end.year &&
    (partial === 'year' || (partial === 'month' && start.month === end.month));
  return start.epochDay > end.epochDay && !isInsideEnd;
}

/** Returns how many milliseconds later the end's clock reads than the start's. */
export function wallClockLength(start: PlacedTime, end: PlacedTime): number {
  return +wallClockOf(end) - +wallClockOf(start);
}

/** Returns the length in milliseconds. A change of the clocks counts only between two instants. */
export function lengthOfRange(start: PlacedTime, end: PlacedTime): number {
  const { kind, partial } = end.value;
  const length = wallClockLength(start, end);
  if (kind === 'time') return length < 0 ? length + DAY : length;
  if (kind === 'date') {
    const months = partial === 'year' ? 12 : 1;
    const lastDays =
      partial === 'year' || partial === 'month' ? addMonths(end, months) - end.epochDay : 1;
    return length + (lastDays + (partial === 'month-day' && length < 0 ? 366 : 0)) * DAY;
  }
  return kind === 'instant' && start.value.kind === kind
    ? end.epochMilliseconds - start.epochMilliseconds
    : length;
}
