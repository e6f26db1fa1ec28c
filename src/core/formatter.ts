import { type DurationOptions, type DurationValue, showDuration } from './duration/duration.js';
import { type OrdinalOptions, showOrdinal } from './format/ordinal.js';
import { printValue } from './format/print.js';
import { printRange } from './format/range.js';
import { showCalendar } from './relative/calendar.js';
import type { CalendarOptions } from './relative/present.js';
import { type RelativeOptions, showRelative } from './relative/relative.js';
import { run } from './settings/job.js';
import { createScope, type Scope } from './settings/scope.js';
import type { DateValue, Definition, Format, FormatOptions, Settings, TableName } from './types.js';
import { readValue } from './value/read.js';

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

/** A formatter that asks for its scope on each call. */
export function formatterOver(scope: () => Scope): Formatter {
  const byTable =
    (table: TableName) =>
    (value: DateValue, format?: Definition, options?: FormatOptions): string =>
      run(scope(), options, value, (job) =>
        printValue(job, table, readValue(job, value), format),
      ) ?? '';
  return {
    date: byTable('date'),
    time: byTable('time'),
    dateTime: byTable('dateTime'),
    ordinal: (n, options) => run(scope(), options, n, showOrdinal)?.text ?? '',
    relative: (value, options) =>
      run(scope(), options, value, (job) => showRelative(job, readValue(job, value)).text) ?? '',
    calendar: (value, options) =>
      run(scope(), options, value, (job) => showCalendar(job, readValue(job, value)).text) ?? '',
    range: (start, end, format, options) =>
      run(scope(), options, start, (job) => printRange(job, start, end, format)) ?? '',
    duration: (value, options) => run(scope(), options, value, showDuration)?.text ?? '',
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
  const scope = createScope([{ ...settings }]);
  return formatterOver(() => scope);
}
