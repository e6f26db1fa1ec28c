import { formatRelative } from 'date-fns/formatRelative';
import { SOURCE, type SourcedTime } from '../core/format/zoned-time.js';
import { showCalendar } from '../core/relative/calendar.js';
import type { ZonedTime } from '../core/types.js';
import { localeFor } from './locale.js';
import { inOwnZone } from './zoned-date.js';

/**
 * date-fns' phrases, as the `wording` of calendar time. They are written for each language. All
 * have a time in them, so a calendar date keeps the kit's day word.
 *
 * @example
 * <DateProvider now="2013-11-05T12:00Z" timeZone="America/New_York">
 *   <CalendarTime value="2013-11-03T19:22Z" wording={calendar} />
 * </DateProvider>
 * // → "last Sunday at 2:22 PM"
 */
export function calendar(t: ZonedTime, now: ZonedTime): string {
  const source = (t as SourcedTime)[SOURCE];
  if (source?.time.value.kind === 'date') {
    const { job, time } = source;
    // The copy notes its errors in the same list.
    job.errors ??= [];
    return showCalendar({ ...job, options: { ...job.options, wording: undefined } }, time.value)
      .text;
  }
  return formatRelative(inOwnZone(t), inOwnZone(now), { locale: localeFor(t) });
}
