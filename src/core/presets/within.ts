import { addMonths } from '../base/gregorian.js';
import { wallClockOf } from '../format/intl/format.js';
import { getDateTimeFormat } from '../locale/intl-objects.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import type { Period } from '../types/values.js';
import { countsOf, type UnitCounts } from '../value/duration/units.js';
import type { PlacedTime } from '../value/place.js';

export type Limit = UnitCounts | Period;

/** The counts of a duration that can limit a distance. Anything else gives nothing. */
export function readLimit(value: unknown): UnitCounts | undefined {
  const counts = countsOf(value);
  return counts?.every((count) => count >= 0) ? counts : undefined;
}

/** The days in a limit's years, months, weeks and days, counted on from a date. */
export function daysIn([years, months, weeks, days]: UnitCounts, from: PlacedTime): number {
  return addMonths(from, years * 12 + months) - from.epochDay + weeks * 7 + days;
}

/** Whether two times are in one day, or in one month or year of a calendar. Default: the Gregorian. */
export function isInSamePeriod(
  period: Period,
  a: PlacedTime,
  b: PlacedTime,
  findCalendar: () => string | undefined,
): boolean {
  if (period === 'day') return a.epochDay === b.epochDay;
  const calendar = findCalendar();
  if (!calendar || calendar === 'gregory' || a.value.part)
    return a.year === b.year && (period === 'year' || a.month === b.month);
  const month = period === 'month' ? 'numeric' : undefined;
  const { format } = getDateTimeFormat(DEFAULT_LOCALE, { calendar, year: 'numeric', month }, 'UTC');
  return format(wallClockOf(a)) === format(wallClockOf(b));
}
