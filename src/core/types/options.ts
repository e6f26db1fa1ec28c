// The options of one component or one call. Those of relative and calendar time have their own file.

import type { Format, FormatName, TableName } from './formats.js';
import type { DateFnsLocale, Gender, LocaleList } from './locales.js';
import type { Duration, EpochUnit } from './values.js';

/**
 * The settings that one component or one call can override.
 *
 * @example
 * const inTokyo: FormatOptions = { locale: 'ja', timeZone: 'Asia/Tokyo' };
 */
export interface FormatOptions {
  /**
   * A BCP 47 tag, a list of them, an `Accept-Language` header, an `Intl.Locale`, a date-fns
   * `Locale`, or `"auto"` for the viewer's. Default: `"en-US"`.
   */
  locale?: LocaleList | DateFnsLocale | undefined;
  /**
   * A locale whose order, separators and hours Intl formats take, in the words of `locale`. It has
   * the same forms, `"auto"` among them.
   */
  formatLocale?: LocaleList | DateFnsLocale | undefined;
  /**
   * An IANA name, `"UTC"`, an offset such as `"+09:00"` or `"UTC+2"`, `"input"` for the value's
   * own, or `"auto"` for the viewer's, which is the default.
   */
  timeZone?: string | undefined;
  /** The zone of text that has a time but no offset. Default: the display zone. */
  inputTimeZone?: string | undefined;
  /** How to read text such as `03/04/2020`. With none, it is read only if it can be one date. */
  inputDateOrder?: 'DMY' | 'MDY' | undefined;
  /** The unit of numeric values. Default: `"milliseconds"`. */
  epochUnit?: EpochUnit | undefined;
  /** A 12-hour or a 24-hour clock, for Intl formats that set none. Default: the locale's. */
  hour12?: boolean | undefined;
  /** A `dateTime` format for the `title` of components that show one moment. `null` gives none. */
  titleFormat?: Format<'dateTime'> | null | undefined;
}

export interface DateOptions<Table extends TableName> extends FormatOptions {
  /** A name, a strftime pattern, Intl options, a pinned pattern or a function. */
  format?: Format<Table> | undefined;
}

/** The units whose length is fixed. */
export type FixedUnit = 'week' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond';

/** The options that lay a length out, and so can differ from step to step. */
export interface DurationLayout {
  /** `1 hour, 30 minutes` (the default), `1 hr, 30 min`, `1h 30m` or `1:30:00`. */
  width?: 'long' | 'short' | 'narrow' | 'digital' | undefined;
  /**
   * Keeps only this many of the largest units. In a span, or with any of the next three options,
   * zeros after the first count too.
   */
  maxUnits?: number | undefined;
  /** At the last unit shown. Default: `"down"`, and `"up"` in a countdown. */
  rounding?: 'down' | 'nearest' | 'up' | undefined;
  /** At most this many on the last unit shown: `1.4s`. */
  fractionDigits?: number | undefined;
  /** Zeros stay, from the first unit shown to the last allowed: `2h 0m`. */
  keepZeros?: boolean | undefined;
  /** Balances the length into these units and drops the rest. Years and months stay as given. */
  units?: readonly FixedUnit[] | undefined;
  /**
   * A pattern of `%d`, `%H`, `%M`, `%S`, `%T`, `%R`, `%L`, `%N` and `%Q`, in place of words: `%-Mm %Ss` gives
   * `1m 05s`. Its largest unit takes all above it.
   */
  format?: string | undefined;
  /** Stands between the units, in place of the language's list. */
  separator?: string | undefined;
}

/** One band of lengths, and how a length in it is shown. */
export type LengthStep<Layout> = Layout & {
  /** Shorter than this, as the step would round it and without its sign. With none, it always holds. */
  within?: Duration | undefined;
  text?: string | undefined;
};

/**
 * The options of `<FormattedDuration>` and `formatter.duration`.
 *
 * @example
 * const brief: DurationOptions = { width: 'narrow', maxUnits: 2 };
 */
export interface DurationOptions extends FormatOptions, DurationLayout {
  /** How to show each band of lengths. The first step that holds decides. */
  steps?: readonly LengthStep<DurationLayout>[] | undefined;
  /** A name from `formats.duration`, or `"clock"`. Other options override it. */
  preset?: FormatName<'duration'> | undefined;
}

/**
 * The options of `<Ordinal>` and `formatter.ordinal`.
 *
 * @example
 * const options: OrdinalOptions = { locale: 'fr', gender: 'feminine' };
 */
export interface OrdinalOptions extends FormatOptions {
  /** The gender of the thing counted. Default: `"masculine"`. */
  gender?: Gender | undefined;
}

export interface LiveOption {
  /** Whether the text keeps up with the clock. Default: `true`. */
  live?: boolean | undefined;
}
