import { withFormat } from '../format/with-format.js';
import { getIntlFormat, type IntlFormat } from '../intl/format.js';
import { inZone } from '../intl/in-zone.js';
import { printIntl } from '../intl/print.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import type { FormatCall } from '../settings/call.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import type { Period } from '../types/values.js';
import type { PlacedTime } from '../value/place.js';

/**
 * Whether two times are in one day, month or year. Months and years are those of the calendar that a
 * format prints in, which for a pattern or a function is the Gregorian.
 */
export function isInOnePeriod(
  call: FormatCall,
  period: Period,
  a: PlacedTime,
  b: PlacedTime,
  table: TableName,
  format: FormatDefinition | undefined,
): boolean {
  if (period === 'day') return a.epochDay === b.epochDay;
  const calendar = withFormat(call, table, format, ({ intl }) => intl && calendarOf(intl));
  return isInOne(period, a, b, calendar);
}

/** The same for a month or a year of some calendar. */
export function isInOne(
  period: 'month' | 'year',
  a: PlacedTime,
  b: PlacedTime,
  calendar: string | undefined,
): boolean {
  if (!calendar || calendar === 'gregory' || a.value.part)
    return a.year === b.year && (period === 'year' || a.month === b.month);
  const month = period === 'month' ? 'numeric' : undefined;
  const periods = getIntlFormat({ calendar, year: 'numeric', month }, 'date', DEFAULT_LOCALE);
  return printIntl(periods, a) === printIntl(periods, b);
}

export function calendarOf(intl: IntlFormat): string {
  return (intl.calendar ??= inZone(intl.tag, intl.options, 'UTC').resolvedOptions().calendar);
}
