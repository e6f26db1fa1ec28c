import { addMonths, DAY, fromEpochDay, toEpochDay } from '../base/gregorian.js';
import { wallClockOf } from '../format/intl/format.js';
import type { TableName } from '../types/formats.js';
import type { PlacedTime } from '../value/place.js';
import { missingDateError, type Value } from '../value/value.js';

/** The table that a range takes the names of formats from. */
export function tableFor(values: Value[]): TableName {
  if (values.every(({ kind }) => kind === 'date')) return 'date';
  const times = values.filter(({ kind }) => kind === 'time');
  if (times.length === values.length) return 'time';
  if (times[0]) throw missingDateError(times[0].input);
  return 'dateTime';
}

/** Times of day, and days with no year, come round again: an end before the start is the next one. */
export function isRecurring({ kind, part }: Value): boolean {
  return kind === 'time' || part === 'month-day';
}

/** The last value inside a range whose end is the first outside it. An empty range keeps its start. */
export function valueBefore(to: Value, from: Value): Value {
  if (to.kind === 'time' || (from.kind === to.kind && from.milliseconds === to.milliseconds))
    return to;
  if (to.kind !== 'date') return { ...to, milliseconds: to.milliseconds - 1 };
  const { year, month, day } = fromEpochDay(to.milliseconds / DAY - 1);
  const epochDay = toEpochDay(
    year,
    to.part === 'year' ? 1 : month,
    to.part === 'year' || to.part === 'month' ? 1 : day,
  );
  return { ...to, milliseconds: epochDay * DAY };
}

export function hasDateEnd(start: PlacedTime, end: PlacedTime): boolean {
  return start.value.kind === 'date' || end.value.kind === 'date';
}

/** A calendar date as the end includes that day, month or year. */
export function isReversed(start: PlacedTime, end: PlacedTime): boolean {
  const { part } = end.value;
  if (isRecurring(start.value) || isRecurring(end.value)) return false;
  if (!hasDateEnd(start, end))
    return (
      (start.epochMilliseconds - end.epochMilliseconds || start.nanosecond - end.nanosecond) > 0
    );
  const isInsideEnd =
    start.year === end.year && (part === 'year' || (part === 'month' && start.month === end.month));
  return start.epochDay > end.epochDay && !isInsideEnd;
}

/** How much later the end's clock reads than the start's. */
export function wallClockLength(start: PlacedTime, end: PlacedTime): number {
  return +wallClockOf(end) - +wallClockOf(start);
}

/** In milliseconds. Only between two instants do changes of the clocks count. */
export function lengthOfRange(start: PlacedTime, end: PlacedTime): number {
  const { kind, part } = end.value;
  const length = wallClockLength(start, end);
  if (kind === 'time') return length < 0 ? length + DAY : length;
  if (kind === 'date') {
    const months = part === 'year' ? 12 : 1;
    const lastDays =
      part === 'year' || part === 'month' ? addMonths(end, months) - end.epochDay : 1;
    return length + (lastDays + (part === 'month-day' && length < 0 ? 366 : 0)) * DAY;
  }
  return kind === 'instant' && start.value.kind === kind
    ? end.epochMilliseconds - start.epochMilliseconds
    : length;
}
