// The types of settings and formats. Every folder of the core may import them.
import type { DatelineError } from './base/errors.js';
import type { Names } from './locale/names.js';

/**
 * Augment this with the type of your formats, and their names autocomplete and are checked.
 *
 * @example
 * const formats = { date: { due: '%a, %b %o' } } satisfies Formats;
 * declare module 'react-dateline' {
 *   interface Register { formats: typeof formats }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps fill it in
export interface Register {}

/**
 * A value to show: a Date, an epoch number, text, a Temporal object, or a Moment, Day.js, Luxon or
 * other object with `toDate()`. `null`, `undefined` and `""` are a missing value.
 *
 * @example
 * const values: DateValue[] = [new Date(), 1383506538000, '2013-11-03', null];
 */
export type DateValue =
  | Date
  | number
  | bigint
  | string
  | { toDate(...args: never[]): Date }
  | { toJSDate(): Date }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` }
  | null
  | undefined;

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
 * What a format function is given: a value's fields in the display zone.
 *
 * @example
 * const quarter = (t: ZonedTime): string => `Q${Math.ceil(t.month / 3)} ${t.year}`;
 */
export interface ZonedTime {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** The whole fraction of the second: 0 to 999,999,999. */
  readonly nanosecond: number;
  /** 1 for Monday to 7 for Sunday. */
  readonly weekday: number;
  /** East of UTC. */
  readonly offsetSeconds: number;
  readonly epochMilliseconds: number;
  /** An IANA name, "UTC", or an offset such as "+09:00". */
  readonly timeZone: string;
  /** The BCP 47 tag in use. */
  readonly locale: string;
  /** Prints this time with a strftime pattern. */
  readonly strftime: (pattern: string) => string;
  /** Prints a number as an ordinal in this locale. */
  readonly ordinal: (n: number) => string;
}

/**
 * A format written as code.
 *
 * @example
 * const fiscal: FormatFunction = (t) => `FY${t.month > 3 ? t.year + 1 : t.year}`;
 */
export type FormatFunction = (t: ZonedTime) => string;

/**
 * A pattern that keeps its zone or locale, whatever props and providers say.
 *
 * @example
 * const audit: PinnedFormat = { pattern: '%F %T %Z', timeZone: 'UTC' };
 */
export interface PinnedFormat {
  /** A strftime pattern, or a function such as `dateFns("PPpp")`. */
  pattern: string | FormatFunction;
  timeZone?: string | undefined;
  locale?: string | DateFnsLocale | undefined;
}

/** A format that is not a name. A string here is a strftime pattern. */
export type Definition = string | Intl.DateTimeFormatOptions | PinnedFormat | FormatFunction;

/** The name of a table of formats. */
export type TableName = 'date' | 'time' | 'dateTime';

type BuiltInName = 'default' | 'short' | 'medium' | 'long' | 'full' | 'iso8601';

/**
 * The names in one table: the built-in and registered ones, or any string if none are registered.
 *
 * @example
 * const choices: FormatName<'date'>[] = ['short', 'long'];
 */
export type FormatName<Table extends TableName> = Register extends { formats: infer Registered }
  ? | BuiltInName
    | (Table extends keyof Registered ? keyof NonNullable<Registered[Table]> & string : never)
  : BuiltInName | (string & {});

/**
 * A name from the table, a strftime pattern, Intl options, a pinned pattern or a function.
 *
 * @example
 * const format: Format<'date'> = { month: 'long', year: 'numeric' };
 */
export type Format<Table extends TableName = TableName> =
  FormatName<Table> | `${string}%${string}` | Exclude<Definition, string>;

/**
 * An app's formats: three tables from name to format. A string without `%` is an alias.
 *
 * @example
 * const formats = { date: { default: 'long', due: '%a, %b %o' } } satisfies Formats;
 */
export interface Formats {
  // An alias is typed as a plain string: FormatName here would make Register circular.
  date?: Readonly<Record<string, Definition>> | undefined;
  time?: Readonly<Record<string, Definition>> | undefined;
  dateTime?: Readonly<Record<string, Definition>> | undefined;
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
  /** A BCP 47 tag, a date-fns `Locale`, or `"auto"` for the viewer's. Default: `"en-US"`. */
  locale?: string | DateFnsLocale | undefined;
  /**
   * An IANA name, `"UTC"`, an offset such as `"+09:00"`, `"input"` for the value's own, or
   * `"auto"` for the viewer's, which is the default.
   */
  timeZone?: string | undefined;
  /** The zone of text that has a time but no offset. Default: the display zone. */
  inputTimeZone?: string | undefined;
  /** The unit of numeric values. Default: `"milliseconds"`. */
  epochUnit?: 'milliseconds' | 'seconds' | undefined;
}

/**
 * The settings of `createFormatter` and `<DateProvider>`.
 *
 * @example
 * const settings: Settings = { locale: 'en-GB', timeZone: 'Europe/London' };
 */
export interface Settings extends FormatOptions {
  /** Named formats. The one named `default` is used when none is asked for. */
  formats?: Formats | undefined;
  /** Formats, names and date-fns locales, by locale tag. */
  locales?: Readonly<Record<string, LocaleSettings>> | undefined;
  /** A fixed present, for tests and stories. Nothing ticks. */
  now?: DateValue;
  /** Gets each error, during render: log it, or throw it to be strict. Default: `console.error`. */
  onError?: ((error: DatelineError) => void) | undefined;
}

/** What a component shows. */
export interface Shown {
  text: string;
  dateTime?: string | undefined;
  title?: string | undefined;
  /** For text read off the clock: from when and until when it holds, in epoch milliseconds. */
  from?: number;
  until?: number;
}
