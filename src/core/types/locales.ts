// What an app can say about a language.

/** A tag, a list of them, an `Accept-Language` header, a POSIX name or an `Intl.Locale`. */
export type LocaleList = string | readonly string[] | Intl.Locale;

/**
 * A date-fns `Locale`, typed by the little that is needed to recognise one.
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
  /** Twelve, January first. */
  months?: readonly string[] | undefined;
  /** Twelve, January first. */
  shortMonths?: readonly string[] | undefined;
  /** Seven, Sunday first. */
  weekdays?: readonly string[] | undefined;
  /** Seven, Sunday first. */
  shortWeekdays?: readonly string[] | undefined;
  /** Two: before noon and after. */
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
  /** `datetime.distance_in_words`: each phrase alone, or by plural category. */
  distanceInWords?: Readonly<Record<string, string | Readonly<Record<string, string>>>> | undefined;
  /** `datetime.relative`: `past` and `future`, each around `%{time}`. */
  relative?: Readonly<Record<string, string>> | undefined;
  /** For each of those keys that fell back to another locale: that locale. */
  fallbacks?: Readonly<Record<string, string>> | undefined;
}
