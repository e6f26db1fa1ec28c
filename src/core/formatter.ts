import { isRecord } from './base/guards.js';
import { formatFromTable } from './date/date.js';
import type { FormattedText, TextFunction } from './format/formatted-text.js';
import { isCustom } from './format/with-format.js';
import { followSettings, type SettingsSource } from './settings/follow.js';
import { expireViewerInWorker } from './settings/viewer.js';
import type {
  CountdownOptions,
  DurationOptions,
  ElapsedOptions,
} from './types/duration-options.js';
import type { DatePart, Format, FormatDefinition, TableName } from './types/formats.js';
import type { DateOptions, FormatOptions, OrdinalOptions } from './types/options.js';
import type { RangeOptions } from './types/range-options.js';
import type { CalendarOptions, RelativeOptions } from './types/relative-options.js';
import type { Settings } from './types/settings.js';
import type { DateValue, DurationValue } from './types/values.js';
import * as optional from './optional-methods.js';

/**
 * Turns values into strings. Each method returns `""` for a missing or unusable value, and reports
 * problems to `onError`. The methods can be destructured, and passed to `map()`.
 *
 * A method that takes a format also takes options in its place, as in
 * `date(value, { locale: 'de' })`.
 *
 * @example
 * const caption = (formatter: Formatter, day: string): string => `Due ${formatter.date(day)}`;
 */
export interface Formatter {
  /** Formats a date: `Nov 3, 2013`. */
  date: FormatMethod<'date'>;
  /** Formats a time of day: `2:22 PM`. */
  time: FormatMethod<'time'>;
  /** Formats a date and a time: `Nov 3, 2013, 2:22 PM`. */
  dateTime: FormatMethod<'dateTime'>;
  /**
   * Returns the text of `date` in parts, such as `{ type: 'month', value: 'Nov' }`, or
   * `[]` if there is none.
   */
  dateParts: FormatMethod<'date', DatePart[]>;
  /** Returns the text of `time` in parts. */
  timeParts: FormatMethod<'time', DatePart[]>;
  /** Returns the text of `dateTime` in parts. */
  dateTimeParts: FormatMethod<'dateTime', DatePart[]>;
  /** Formats a whole number as an ordinal: `22nd`. */
  ordinal: TextMethod<number | null | undefined, OrdinalOptions>;
  /** Says how long ago or how far ahead a time is at this call: `5 minutes ago`. */
  relative: TextMethod<DateValue, RelativeOptions>;
  /** Names a nearby day, as it is at this call: `Yesterday at 2:22 PM`. */
  calendar: TextMethod<DateValue, CalendarOptions>;
  /** Formats a range: `Nov 3 – 7, 2013`. */
  range: (
    start: DateValue,
    end: DateValue,
    format?: Format | (RangeOptions & Intl.DateTimeFormatOptions),
    options?: Omit<RangeOptions, 'format'>,
  ) => string;
  /** Formats a length of time: `1 hour, 30 minutes`. */
  duration: TextMethod<DurationValue, DurationOptions>;
  /**
   * Formats the time from a start to an end, or to this call if there is no end:
   * `3 minutes, 25 seconds`. With no end, the options can come second, unless they are an empty
   * object.
   */
  elapsed: (
    start: DateValue,
    end?: DateValue | ElapsedOptions,
    options?: ElapsedOptions | readonly unknown[],
  ) => string;
  /** Formats the time that is left at this call: `2 days, 4 hours`. */
  countdown: TextMethod<DateValue, CountdownOptions>;
}

/**
 * The index that `map()` passes as a second argument. It is not written as `number`, because
 * TypeScript would then list that first in every error about a bad format.
 */
interface Index {
  toFixed: (digits?: number) => string;
}

// `map()` and the tick formatters of charts pass an index or a list after the value, so the
// later arguments accept those. There are no overloads, because TypeScript would report a
// mistake once for each of them.
type FormatMethod<Table extends TableName, Result = string> = (
  value: DateValue,
  format?:
    Format<Table> | (DateOptions<Table> & Intl.DateTimeFormatOptions) | Index | readonly unknown[],
  options?: FormatOptions | readonly unknown[],
) => Result;

type TextMethod<Input, Options> = (
  value: Input,
  options?: Options | Index | readonly unknown[],
) => string;

/** Calls a feature's entry function with the formatter's settings. */
export type TextRunner = <Options, Result extends FormattedText>(
  format: TextFunction<Options, Result>,
  value: unknown,
  options: Options,
) => Result | undefined;

function withFormatOption<Options>(format: unknown, options: unknown): Options {
  // `map()` and charts pass an index or a list here, which is not meant for the kit.
  if (typeof format === 'number' || Array.isArray(format)) return {} as Options;
  const second = isOptions(format) ? withFieldsAsFormat(format) : { format };
  return (options ? Object.assign({}, options, second) : second) as Options;
}

// The options of dates and ranges. `timeZone` and `hour12` are not here, because they are options of Intl
// too. It is not made from the tables of checks, since `keepOnly` may leave out that of ranges.
// `dateOrder` has no effect, and is here so that the result of `useDateSettings` can be spread.
const KIT_OPTION =
  /^(locale|format(Locale)?|input(TimeZone|DateOrder)|epochUnit|weekStartsOn|dateOrder|preset|steps|separator|(title|start|end)Format|end(Exclusive|Optional|Fallback))$/;

/** Returns whether a second argument is options, such as `{ locale: 'de' }`, and not a format. */
function isOptions(argument: unknown): argument is Record<string, unknown> {
  if (!isRecord(argument)) return false;
  const names = Object.keys(argument as object).filter((name) => KIT_OPTION.test(name));
  // `{ pattern, locale }` is a format that is pinned to a locale.
  if ('pattern' in (argument as object)) return names.some((name) => name !== 'locale');
  return names.length > 0 && !isCustom(argument as FormatDefinition);
}

/**
 * Moves Intl's options or a `pattern` into `format`: `{ month, locale }` becomes
 * `{ format: { month }, locale }`.
 */
function withFieldsAsFormat(given: Record<string, unknown>): object {
  const options: Record<string, unknown> = {};
  const fields: typeof options = {};
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const isOption =
      given.format != null || KIT_OPTION.test(name) || /^(timeZone|hour12)$/.test(name);
    if (isOption) options[name] = value;
    else fields[name] = value;
  }
  return Object.keys(fields).length ? { ...options, format: fields } : options;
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
      textOf(optional.range, start, { ...withFormatOption<object>(format, options), end }),
    duration: (value, options) => textOf(optional.duration, value, options),
    // `map()` passes an index as the end, and its list as the options.
    elapsed: (start, end, options) =>
      textOf(optional.elapsed, start, Array.isArray(options) ? {} : { ...options, end }),
    countdown: (end, options) => textOf(optional.countdown, end, options),
  };
}

/**
 * Creates a formatter for code outside React components. It is cheap enough to create one per
 * request. If the settings are a function, that is called for each value, so the formatter can
 * follow a store or a request.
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
  expireViewerInWorker();
  const current = followSettings(settings, (_, resolved) => {
    resolved.textOnly = true;
    return resolved;
  });
  return formatterWith((format, value, options) => format(current(), value, options));
}
