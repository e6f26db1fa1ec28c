// Everything that an app sets once. The files beside this one hold the types that it is made of.

import type { DatelineError } from '../base/errors.js';
import type { CountdownOptions, DurationOptions, ElapsedOptions } from './duration-options.js';
import type { FormatDefinition, WithPlainNames } from './formats.js';
import type { DateFnsLocale, Gender, Names, RailsPhrases } from './locales.js';
import type { FormatOptions, LiveOption } from './options.js';
import type { RangeOptions } from './range-options.js';
import type { CalendarOptions, RelativeOptions } from './relative-options.js';
import type { DateValue } from './values.js';

type Presets<Options> = Readonly<Record<string, string | Omit<Options, 'preset'>>>;

/** The `format` of a duration is never a name, and its function has another argument than a date's. */
type DurationPreset = WithPlainNames<
  Omit<ElapsedOptions & CountdownOptions & LiveOption, 'format'>
> &
  Pick<DurationOptions, 'format'>;

/**
 * An app's formats and presets, in tables by name. A string without `%` is an
 * alias for another name.
 *
 * @example
 * const formats = {
 *   date: { default: 'long', due: '%a, %b %o' },
 *   relative: { default: { threshold: { days: 7 } } },
 * } satisfies Formats;
 */
export interface Formats {
  /** The formats of `<FormattedDate>`. */
  date?: Readonly<Record<string, FormatDefinition>> | undefined;
  /** The formats of `<FormattedTime>`. */
  time?: Readonly<Record<string, FormatDefinition>> | undefined;
  /** The formats of `<FormattedDateTime>`, and of titles. */
  dateTime?: Readonly<Record<string, FormatDefinition>> | undefined;
  /** The presets of `<RelativeTime>`. */
  relative?: Presets<WithPlainNames<RelativeOptions & LiveOption>> | undefined;
  /** The presets of `<CalendarTime>`. */
  calendar?: Presets<WithPlainNames<CalendarOptions & LiveOption>> | undefined;
  /** The presets of `<FormattedDuration>`, `<ElapsedTime>` and `<Countdown>`. */
  duration?: Presets<DurationPreset> | undefined;
  /** The presets of `<FormattedDateRange>`. */
  range?: Presets<WithPlainNames<RangeOptions>> | undefined;
}

/** `Formats` in which a table or an entry may be unset, as a user's own format often is. */
export type FormatsOrUnset = {
  [Table in keyof Formats]?:
    | Readonly<Record<string, NonNullable<Formats[Table]>[string] | null | undefined>>
    | null
    | undefined;
};

/**
 * What an app sets for one locale.
 *
 * @example
 * const french: LocaleSettings = { formats: { date: { default: '%o %B %Y' } } };
 */
export interface LocaleSettings {
  /** Formats and presets that override the general ones of the same name in this locale. */
  formats?: FormatsOrUnset | null | undefined;
  /** Names of months, weekdays and the halves of the day, for patterns. */
  names?: Names | undefined;
  /** Replaces the kit's ordinals, in `<Ordinal>` and a format function's `t.ordinal`. */
  ordinal?: ((n: number, gender: Gender) => string) | undefined;
  /** Rails' `datetime` phrases, for `timeAgoInWords`. The exporter and `fromRailsLocale` fill it in. */
  rails?: RailsPhrases | undefined;
  /** The date-fns `Locale` for this tag, used by `dateFns`, `distance` and `calendar`. */
  dateFns?: DateFnsLocale | undefined;
}

/**
 * Optional code that an app imports from "react-dateline/mini" and lists in `features`.
 *
 * @example
 * import { type Feature, looseValues, patterns } from 'react-dateline/mini';
 * const features: Feature[] = [patterns, looseValues];
 */
export interface Feature {
  readonly feature: 'patterns' | 'looseValues' | 'regions';
}

/**
 * The settings of `createFormatter` and `<DateProvider>`.
 *
 * @example
 * const settings: Settings = { locale: 'en-GB', timeZone: 'Europe/London' };
 */
export interface Settings extends FormatOptions {
  /**
   * Your named formats and presets, grouped by kind: `{ date: { due: '%b %-d' } }`. In each group, the
   * one named `default` is used when none is asked for.
   * @default the built-in ones
   */
  formats?: FormatsOrUnset | null | undefined;
  /**
   * Formats, names and date-fns locales for single languages, by locale tag.
   * @default none
   */
  locales?: Readonly<Record<string, LocaleSettings>> | null | undefined;
  /**
   * The optional code that "react-dateline/mini" may use: `patterns`, `looseValues` and `regions`. A nested
   * provider adds to its parent's. The other entries always have all three.
   * @default none
   */
  features?: readonly Feature[] | null | undefined;
  /**
   * A fixed present, for tests and stories. With it, nothing ticks.
   * @default the clock
   */
  now?: DateValue;
  /**
   * Milliseconds to add to the device's clock, so that live text follows a
   * server's. `now` overrides it.
   * @default 0
   */
  clockOffset?: number | null | undefined;
  /**
   * Is called with each error, during render. Log the error, or throw it to be strict.
   * @default console.error, once for each message
   */
  onError?: ((error: DatelineError) => void) | null | undefined;
}
