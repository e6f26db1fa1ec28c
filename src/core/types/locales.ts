// What an app can say about a language.

/** A tag, a list of them, an `Accept-Language` header, a POSIX name or an `Intl.Locale`. */
export type LocaleList = string | readonly string[] | Intl.Locale;

/**
 * A date-fns `Locale`. Only the members that identify one are typed, so
 * date-fns' types are not needed.
 *
 * @example
 * import { fr } from 'date-fns/locale';
 * const locale: DateFnsLocale = fr;
 */
export interface DateFnsLocale {
  code: string;
  localize: object;
  formatLong: object;
}

/**
 * Names that replace a locale's own in strftime patterns.
 *
 * @example
 * const names: Names = { dayPeriods: ['a.m.', 'p.m.'] };
 */
export interface Names {
  /** Twelve names, starting with January. By default, they are the locale's own. */
  months?: readonly string[] | undefined;
  /** Twelve names, starting with January. By default, they are the locale's own. */
  shortMonths?: readonly string[] | undefined;
  /** Seven names, starting with Sunday. By default, they are the locale's own. */
  weekdays?: readonly string[] | undefined;
  /** Seven names, starting with Sunday. By default, they are the locale's own. */
  shortWeekdays?: readonly string[] | undefined;
  /** The names for before noon and after noon. By default, they are the locale's own. */
  dayPeriods?: readonly string[] | undefined;
}

/**
 * The gender of the thing that an ordinal counts.
 *
 * @example
 * const gender: Gender = 'feminine'; // 1re in French
 */
export type Gender = 'masculine' | 'feminine';

export interface RailsPhrases {
  /**
   * Rails' `datetime.distance_in_words`. Each phrase is a string, or an object by plural category.
   */
  distanceInWords?: Readonly<Record<string, string | Readonly<Record<string, string>>>> | undefined;
  /** Rails' `datetime.relative`, whose `past` and `future` each contain `%{time}`. */
  relative?: Readonly<Record<string, string>> | undefined;
  /** For each phrase that Rails took from a fallback locale: that locale. */
  fallbacks?: Readonly<Record<string, string>> | undefined;
}
