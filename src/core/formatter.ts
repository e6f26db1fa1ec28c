import { isRecord } from './base/own.js';
import type { Format, TableName } from './format/formats.js';
import { type ResolvedSettings, resolveSettings } from './settings/resolve.js';
import type { FormatOptions, Settings } from './settings/settings.js';
import { expireViewer } from './settings/viewer.js';
import { type CalendarOptions, formatCalendar } from './text/calendar.js';
import { formatDate, formatDateTime, formatTime } from './text/date.js';
import { type DurationOptions, type DurationValue, formatDuration } from './text/duration.js';
import type { TextFunction } from './text/formatted-text.js';
import { formatOrdinal, type OrdinalOptions } from './text/ordinal.js';
import { formatRange, type RangeOptions } from './text/range.js';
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
  date: FormatMethod<'date'>;
  /** `2:22 PM` */
  time: FormatMethod<'time'>;
  /** `Nov 3, 2013, 2:22 PM` */
  dateTime: FormatMethod<'dateTime'>;
  /** `22nd` */
  ordinal: TextMethod<number | null | undefined, OrdinalOptions>;
  /** `5 minutes ago`, as of this call. */
  relative: TextMethod<DateValue, RelativeOptions>;
  /** `Yesterday at 2:22 PM`, as of this call. */
  calendar: TextMethod<DateValue, CalendarOptions>;
  /** `Nov 3 – 7, 2013` */
  range: (
    start: DateValue,
    end: DateValue,
    format?: Format,
    options?: Omit<RangeOptions, 'end' | 'format'>,
  ) => string;
  /** `1 hour, 30 minutes` */
  duration: TextMethod<DurationValue, DurationOptions>;
}

// The first signature of each lets a method be the callback of map(), or of a chart's ticks.
interface FormatMethod<Table extends TableName> {
  (value: DateValue, index: number): string;
  (value: DateValue, format?: Format<Table>, options?: FormatOptions): string;
}

interface TextMethod<Input, Options> {
  (value: Input, index: number): string;
  (value: Input, options?: Options): string;
}

export function formatterFor(resolved: ResolvedSettings): Formatter {
  const settings = { ...resolved, textOnly: true };
  const textOf = <Options>(
    format: TextFunction<Options>,
    value: unknown,
    options: unknown,
  ): string => format(settings, value, (isRecord(options) ? options : {}) as Options)?.text ?? '';
  const methodFor =
    <Options>(textFunction: TextFunction<Options>) =>
    (value: unknown, format?: unknown, options?: FormatOptions): string => {
      // A number is an index from map(), and then the options are its list.
      const all =
        typeof format === 'number'
          ? {}
          : options
            ? Object.assign({}, options, { format })
            : { format };
      return textFunction(settings, value, all as Options)?.text ?? '';
    };
  return {
    date: methodFor(formatDate),
    time: methodFor(formatTime),
    dateTime: methodFor(formatDateTime),
    ordinal: (n, options) => textOf(formatOrdinal, n, options),
    relative: (value, options) => textOf(formatRelative, value, options),
    calendar: (value, options) => textOf(formatCalendar, value, options),
    range: (start, end, format, options) => textOf(formatRange, start, { ...options, end, format }),
    duration: (value, options) => textOf(formatDuration, value, options),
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
