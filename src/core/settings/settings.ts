import type { DatelineError } from '../base/errors.js';
import type { Format, Formats } from '../format/formats.js';
import type { DateFnsLocale } from '../locale/locale-object.js';
import type { Names } from '../locale/names.js';
import type { Gender } from '../locale/ordinal.js';
import type { LocaleList } from '../locale/tag.js';
import type { DateValue } from '../value/date-value.js';
import type { EpochUnit } from '../value/read-epoch.js';

export interface RailsPhrases {
  /** `datetime.distance_in_words`: each phrase alone, or by plural category. */
  distanceInWords?: Readonly<Record<string, string | Readonly<Record<string, string>>>> | undefined;
  /** `datetime.relative`: `past` and `future`, each around `%{time}`. */
  relative?: Readonly<Record<string, string>> | undefined;
}

/**
 * What an app sets for one locale.
 *
 * @example
 * const french: LocaleSettings = { formats: { date: { default: '%o %B %Y' } } };
 */
export interface LocaleSettings {
  formats?: Formats | undefined;
  names?: Names | undefined;
  /** Replaces the kit's ordinals, in `<Ordinal>` and a format function's `t.ordinal`. */
  ordinal?: ((n: number, gender: Gender) => string) | undefined;
  /** Rails' `datetime` phrases, for `timeAgoInWords`. The exporter and `fromRailsLocale` fill it in. */
  rails?: RailsPhrases | undefined;
  /** The date-fns `Locale` for this tag, used by `dateFns`, `distance` and `calendar`. */
  dateFns?: DateFnsLocale | undefined;
}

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

/**
 * The settings of `createFormatter` and `<DateProvider>`.
 *
 * @example
 * const settings: Settings = { locale: 'en-GB', timeZone: 'Europe/London' };
 */
export interface Settings extends FormatOptions {
  /** Named formats and presets. The one named `default` is used when none is asked for. */
  formats?: Formats | undefined;
  /** Formats, names and date-fns locales, by locale tag. */
  locales?: Readonly<Record<string, LocaleSettings>> | undefined;
  /** A fixed present, for tests and stories. Nothing ticks. */
  now?: DateValue;
  /** Gets each error, during render: log it, or throw it to be strict. Default: `console.error`. */
  onError?: ((error: DatelineError) => void) | undefined;
}
