import { wallClockOf } from '../intl/format.js';
import { inZone } from '../intl/in-zone.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import type { Period } from '../types/values.js';
import type { PlacedTime } from '../value/place.js';

/** Whether two times are in one day, or in one month or year of a calendar. Default: the Gregorian. */
export function isInOnePeriod(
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
  const { format } = inZone(DEFAULT_LOCALE, { calendar, year: 'numeric', month }, 'UTC');
  return format(wallClockOf(a)) === format(wallClockOf(b));
}
