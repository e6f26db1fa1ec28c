import { formatRelative } from 'date-fns/formatRelative';
import { SOURCE, type SourcedTime } from '../core/format/zoned-time.js';
import { printDayAlone } from '../core/relative/calendar.js';
import { createComparison } from '../core/relative/comparison.js';
import type { ZonedTime } from '../core/types/formats.js';
import type { CalendarOptions } from '../core/types/relative-options.js';
import { dateFnsOptionsFor } from './locale.js';
import { inOwnZone } from './zoned-date.js';

/**
 * date-fns' `formatRelative`, as the `wording` of calendar time. All its phrases have a time in
 * them, so a calendar date keeps the kit's word for the day. Beyond six days it prints date-fns'
 * short date, unless `format` names another.
 *
 * @example
 * <DateProvider now="2013-11-05T12:00Z" timeZone="America/New_York">
 *   <CalendarTime value="2013-11-03T19:22Z" wording={calendar} />
 * </DateProvider>
 * // → "last Sunday at 2:22 PM"
 */
export function calendar(t: ZonedTime, now: ZonedTime, own?: { text: string }): string {
  const source = (t as SourcedTime)[SOURCE];
  const present = (now as SourcedTime)[SOURCE]?.time;
  if (source && present) {
    const { call, time } = source;
    const { format, dayOnly }: CalendarOptions = call.options;
    const isDistant = Math.abs(time.epochDay - present.epochDay) > 6;
    // An app's wording may call this one with the first two arguments alone.
    if (time.value.kind === 'date' || dayOnly || (isDistant && format))
      return own?.text ?? printDayAlone(call, createComparison(time, present)).text;
  }
  return formatRelative(inOwnZone(t), inOwnZone(now), dateFnsOptionsFor(t));
}
