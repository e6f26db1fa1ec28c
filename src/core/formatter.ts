import type { Format } from './format/formats.js';
import { type ResolvedSettings, resolveSettings } from './settings/resolve.js';
import type { FormatOptions, Settings } from './settings/settings.js';
import { expireViewer } from './settings/viewer.js';
import { type CalendarOptions, formatCalendar } from './text/calendar.js';
import { formatDate, formatDateTime, formatTime } from './text/date.js';
import { type DurationOptions, type DurationValue, formatDuration } from './text/duration.js';
import type { TextFunction } from './text/formatted-text.js';
import { formatOrdinal, type OrdinalOptions } from './text/ordinal.js';
import { formatRange } from './text/range.js';
import { formatRelative, type RelativeOptions } from './text/relative.js';
import type { DateValue } from './value/date-value.js';

/**
 * Turns values into text. Each method gives `""` for a missing or unusable value, and reports
 * problems to `onError`. The methods work detached from the object.
 *
 * @example
 * const caption = (formatter: Formatter, day: string): string => `Due ${formatter.date(day)}`;
 */
export interface Formatter {
  /** `Nov 3, 2013` */
  date: (value: DateValue, format?: Format<'date'>, options?: FormatOptions) => string;
  /** `2:22 PM` */
  time: (value: DateValue, format?: Format<'time'>, options?: FormatOptions) => string;
  /** `Nov 3, 2013, 2:22 PM` */
  dateTime: (value: DateValue, format?: Format<'dateTime'>, options?: FormatOptions) => string;
  /** `22nd` */
  ordinal: (n: number | null | undefined, options?: OrdinalOptions) => string;
  /** `5 minutes ago`, as of this call. */
  relative: (value: DateValue, options?: RelativeOptions) => string;
  /** `Yesterday at 2:22 PM`, as of this call. */
  calendar: (value: DateValue, options?: CalendarOptions) => string;
  /** `Nov 3 – 7, 2013` */
  range: (
    start: DateValue,
    end: DateValue,
    format?: Format<'date' | 'dateTime'>,
    options?: FormatOptions,
  ) => string;
  /** `1 hour, 30 minutes` */
  duration: (value: DurationValue, options?: DurationOptions) => string;
}

export function formatterFor(resolved: ResolvedSettings): Formatter {
  const settings = { ...resolved, textOnly: true };
  const textOf = <Options>(
    format: TextFunction<Options>,
    value: unknown,
    options: Options,
  ): string => format(settings, value, options)?.text ?? '';
  return {
    date: (value, format, options) => textOf(formatDate, value, { ...options, format }),
    time: (value, format, options) => textOf(formatTime, value, { ...options, format }),
    dateTime: (value, format, options) => textOf(formatDateTime, value, { ...options, format }),
    ordinal: (n, options) => textOf(formatOrdinal, n, options ?? {}),
    relative: (value, options) => textOf(formatRelative, value, options ?? {}),
    calendar: (value, options) => textOf(formatCalendar, value, options ?? {}),
    range: (start, end, format, options) => textOf(formatRange, start, { ...options, end, format }),
    duration: (value, options) => textOf(formatDuration, value, options ?? {}),
  };
}

/**
 * Makes a formatter, for code outside React's tree. It is cheap enough to make one per request.
 *
 * @example
 * createFormatter({ locale: 'en-GB', timeZone: 'Europe/London' }).dateTime('2013-11-03T19:22Z');
 * // → "3 Nov 2013, 19:22"
 */
export function createFormatter(settings?: Settings): Formatter {
  // A worker is never told that its tab came back.
  if (!('document' in globalThis)) expireViewer();
  return formatterFor(resolveSettings([{ ...settings }]));
}
