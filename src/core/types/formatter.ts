import type { CountdownOptions, DurationOptions, ElapsedOptions } from './duration-options.js';
import type { DatePart, Format, TableName } from './formats.js';
import type { DateOptions, FormatOptions, OrdinalOptions } from './options.js';
import type { RangeOptions } from './range-options.js';
import type { CalendarOptions, RelativeOptions } from './relative-options.js';
import type { DateValue, DurationValue } from './values.js';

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
    format?: Format | (RangeOptions & IntlFields),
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

/** Intl's options, less the two that are the kit's too, and that it also takes as `null`. */
type IntlFields = Omit<Intl.DateTimeFormatOptions, 'timeZone' | 'hour12'>;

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
export type FormatMethod<Table extends TableName, Result = string> = (
  value: DateValue,
  format?: Format<Table> | (DateOptions<Table> & IntlFields) | Index | readonly unknown[],
  options?: FormatOptions | readonly unknown[],
) => Result;

type TextMethod<Input, Options> = (
  value: Input,
  options?: Options | Index | readonly unknown[],
) => string;
