// Start here: all that an app sets once. The files beside this one hold the types that it is made of.

import type { DatelineError } from '../base/errors.js';
import type { CountdownOptions, ElapsedOptions } from './duration-options.js';
import type { FormatDefinition, WithPlainNames } from './formats.js';
import type { DateFnsLocale, Gender, Names, RailsPhrases } from './locales.js';
import type { FormatOptions, LiveOption } from './options.js';
import type { RangeOptions } from './range-options.js';
import type { CalendarOptions, RelativeOptions } from './relative-options.js';
import type { DateValue } from './values.js';

type Presets<Options> = Readonly<Record<string, string | WithPlainNames<Omit<Options, 'preset'>>>>;

/**
 * An app's formats and presets, in tables by name. A string without `%` is another name.
 *
 * @example
 * const formats = {
 *   date: { default: 'long', due: '%a, %b %o' },
 *   relative: { default: { threshold: { days: 7 } } },
 * } satisfies Formats;
 */
export interface Formats {
  date?: Readonly<Record<string, FormatDefinition>> | undefined;
  time?: Readonly<Record<string, FormatDefinition>> | undefined;
  dateTime?: Readonly<Record<string, FormatDefinition>> | undefined;
  /** Presets of `<RelativeTime>`. */
  relative?: Presets<RelativeOptions & LiveOption> | undefined;
  /** Presets of `<CalendarTime>`. */
  calendar?: Presets<CalendarOptions & LiveOption> | undefined;
  /** Presets of `<FormattedDuration>`, `<ElapsedTime>` and `<Countdown>`. */
  duration?: Presets<ElapsedOptions & CountdownOptions & LiveOption> | undefined;
  /** Presets of `<FormattedDateRange>`. */
  range?: Presets<RangeOptions> | undefined;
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
  /** Milliseconds added to the device's clock, so that live text follows a server's. `now` beats it. */
  clockOffset?: number | undefined;
  /** Gets each error, during render: log it, or throw it to be strict. Default: `console.error`. */
  onError?: ((error: DatelineError) => void) | undefined;
}
