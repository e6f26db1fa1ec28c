import { isRecord } from './base/guards.js';
import { formatFromTable } from './date/date.js';
import type { FormattedText, TextFunction } from './format/formatted-text.js';
import { followSettings, type SettingsSource } from './settings/follow.js';
import { expireViewer } from './settings/viewer.js';
import type {
  CountdownOptions,
  DurationOptions,
  ElapsedOptions,
} from './types/duration-options.js';
import type { DatePart, Format, TableName } from './types/formats.js';
import type { FormatOptions, OrdinalOptions } from './types/options.js';
import type { RangeOptions } from './types/range-options.js';
import type { CalendarOptions, RelativeOptions } from './types/relative-options.js';
import type { Settings } from './types/settings.js';
import type { DateValue, DurationValue } from './types/values.js';
import * as optional from './optional-methods.js';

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
  /** The text of `date` in pieces, as `{ type: 'month', value: 'Nov' }`. With no text, it is `[]`. */
  dateParts: FormatMethod<'date', DatePart[]>;
  timeParts: FormatMethod<'time', DatePart[]>;
  dateTimeParts: FormatMethod<'dateTime', DatePart[]>;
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
    options?: Omit<RangeOptions, 'format'>,
  ) => string;
  /** `1 hour, 30 minutes` */
  duration: TextMethod<DurationValue, DurationOptions>;
  /** `3 minutes, 25 seconds`, from the start to the end, or with none to this call. */
  elapsed: (
    start: DateValue,
    end?: DateValue,
    options?: ElapsedOptions | readonly unknown[],
  ) => string;
  /** `2 days, 4 hours`, as of this call. */
  countdown: TextMethod<DateValue, CountdownOptions>;
}

/** A number. Under that name it would lead every error about a format. */
interface Index {
  toFixed: (digits?: number) => string;
}

// The second argument is wide so that a method can be the callback of map(), or of a chart's ticks or
// labels, which pass an index or a list. It is one signature, so that a slip gets one error.
type FormatMethod<Table extends TableName, Result = string> = (
  value: DateValue,
  format?: Format<Table> | Index | readonly unknown[],
  options?: FormatOptions | readonly unknown[],
) => Result;

type TextMethod<Input, Options> = (
  value: Input,
  options?: Options | Index | readonly unknown[],
) => string;

/** Runs a text function for a formatter, which keeps only the text. */
export type TextRunner = <Options, Result extends FormattedText>(
  format: TextFunction<Options, Result>,
  value: unknown,
  options: Options,
) => Result | undefined;

function withFormatOption<Options>(format: unknown, options: unknown): Options {
  // From map() or a chart, these are an index or a list, and neither is meant for the kit.
  if (typeof format === 'number' || Array.isArray(format)) return {} as Options;
  return (options ? Object.assign({}, options, { format }) : { format }) as Options;
}

export function formatterWith(run: TextRunner): Formatter {
  const textOf = <Options>(
    format: TextFunction<Options>,
    value: unknown,
    options: unknown,
  ): string => run(format, value, (isRecord(options) ? options : {}) as Options)?.text ?? '';
  function methodFor(table: TableName): FormatMethod<TableName> {
    const textFunction = formatFromTable(table);
    return (value, format, options) =>
      run(textFunction, value, withFormatOption(format, options))?.text ?? '';
  }
  const partsMethodFor =
    (table: TableName) =>
    (value: unknown, format?: unknown, options?: unknown): DatePart[] =>
      run(optional.partsOf(table), value, withFormatOption(format, options))?.parts ?? [];
  return {
    date: methodFor('date'),
    time: methodFor('time'),
    dateTime: methodFor('dateTime'),
    dateParts: partsMethodFor('date'),
    timeParts: partsMethodFor('time'),
    dateTimeParts: partsMethodFor('dateTime'),
    ordinal: (n, options) => textOf(optional.ordinal, n, options),
    relative: (value, options) => textOf(optional.relative, value, options),
    calendar: (value, options) => textOf(optional.calendar, value, options),
    range: (start, end, format, options) =>
      textOf(optional.range, start, { ...options, end, format }),
    duration: (value, options) => textOf(optional.duration, value, options),
    // From map(), the end is an index and the options are its list.
    elapsed: (start, end, options) =>
      textOf(optional.elapsed, start, Array.isArray(options) ? {} : { ...options, end }),
    countdown: (end, options) => textOf(optional.countdown, end, options),
  };
}

/**
 * Makes a formatter, for code outside React's tree. It is cheap enough to make one per request. Given
 * a function, it asks that for the settings at each call, and so follows a store or a request.
 *
 * @example
 * createFormatter({ locale: 'en-GB', timeZone: 'Europe/London' }).dateTime('2013-11-03T19:22Z');
 * // → "3 Nov 2013, 19:22"
 *
 * const user = { locale: 'de' };
 * const dates = createFormatter(() => ({ locale: user.locale }));
 * dates.date('2013-11-03');
 * // → "03.11.2013"
 */
export function createFormatter(settings?: SettingsSource<Settings>): Formatter {
  // A worker is never told that its tab came back.
  if (!('document' in globalThis)) expireViewer();
  const current = followSettings(settings, (_, resolved) => {
    resolved.textOnly = true;
    return resolved;
  });
  return formatterWith((format, value, options) => format(current(), value, options));
}
