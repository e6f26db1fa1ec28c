// The options that every component and call shares. Each feature's own are in
// a file beside this one.

import type { Format, TableName } from './formats.js';
import type { DateFnsLocale, Gender, LocaleList } from './locales.js';
import type { DateValue, EpochUnit, Weekday } from './values.js';

/**
 * The settings that one component or one call can override.
 *
 * @example
 * const inTokyo: FormatOptions = { locale: 'ja', timeZone: 'Asia/Tokyo' };
 */
export interface FormatOptions {
  /**
   * The language: a BCP 47 tag, a list of them, an `Accept-Language` header, an `Intl.Locale`, a
   * date-fns `Locale`, or `"auto"` for the viewer's.
   * @default "en-US"
   */
  locale?: LocaleList | DateFnsLocale | null | undefined;
  /**
   * The regional format: a locale whose order, separators and 12 or 24 hours are used in Intl
   * formats, while the words stay those of `locale`. It takes the same values as `locale`.
   * @default the locale
   */
  formatLocale?: LocaleList | DateFnsLocale | null | undefined;
  /**
   * The zone in which times are shown: an IANA name, `"UTC"`, an offset such as `"+09:00"`,
   * `"input"` for the zone that the value came with, or `"auto"` for the viewer's.
   * @default "auto"
   */
  timeZone?: string | null | undefined;
  /**
   * The zone of text that has a time but no offset, such as `"2013-11-03 19:22"`. For most
   * databases it should be `"UTC"`.
   * @default the display zone
   */
  inputTimeZone?: string | null | undefined;
  /**
   * Whether the day or the month comes first in text such as `03/04/2020`. Without it, such text is
   * an error unless it can be only one date.
   * @default none
   */
  inputDateOrder?: 'DMY' | 'MDY' | null | undefined;
  /**
   * The unit of values that are numbers.
   * @default "milliseconds"
   */
  epochUnit?: EpochUnit | null | undefined;
  /**
   * `true` for a 12-hour clock and `false` for a 24-hour one. It applies to Intl formats that do
   * not set their own, and not to patterns.
   * @default the locale's
   */
  hour12?: boolean | null | undefined;
  /**
   * The first day of the week, from 0 for Sunday to 6 for Saturday. It is used by `within: "week"`, and if
   * it is set, by the local week numbers of `dateFns()` and `momentPattern()`.
   * @default the custom of the region of formatLocale or locale
   */
  weekStartsOn?: Weekday | null | undefined;
  /**
   * A `dateTime` format for the `title` attribute of components that show one moment.
   * `null` turns titles off.
   * @default none, but "default" in RelativeTime
   */
  titleFormat?: Format<'dateTime'> | null | undefined;
}

export interface DateOptions<Table extends TableName> extends FormatOptions {
  /**
   * A format's name, the options of `Intl.DateTimeFormat`, a strftime pattern or a function.
   * @default "default"
   */
  format?: Format<Table> | undefined;
}

/**
 * The options of `<Ordinal>` and `formatter.ordinal`.
 *
 * @example
 * const options: OrdinalOptions = { locale: 'fr', gender: 'feminine' };
 */
export interface OrdinalOptions extends FormatOptions {
  /**
   * The grammatical gender of the thing that is counted.
   * @default "masculine"
   */
  gender?: Gender | undefined;
}

export interface LiveOption {
  /**
   * Whether the text updates as time passes.
   * @default true
   */
  live?: boolean | undefined;
}

export interface NowOption {
  /**
   * The present to measure from, in place of the clock. With it, the text does not tick.
   * @default the clock
   */
  now?: DateValue;
}
