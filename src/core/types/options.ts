// The options of one component or one call. Those of relative and calendar time have their own file.

import type { Format, TableName } from './formats.js';
import type { DateFnsLocale, Gender, LocaleList } from './locales.js';
import type { EpochUnit } from './values.js';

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
