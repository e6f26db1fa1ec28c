import type { DateFnsLocale } from './locales.js';

/**
 * Augment this interface with the type of your formats, and their names will
 * autocomplete and be checked.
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
 * The argument of a format function: the fields of a value in the display zone.
 *
 * @example
 * const quarter = (t: ZonedTime): string => `Q${Math.ceil(t.month / 3)} ${t.year}`;
 */
export interface ZonedTime {
  /** The Gregorian year. */
  readonly year: number;
  /** The month, from 1 for January to 12. */
  readonly month: number;
  /** The day of the month, from 1. */
  readonly day: number;
  /** The hour, from 0 to 23. */
  readonly hour: number;
  /** The minute, from 0 to 59. */
  readonly minute: number;
  /** The second, from 0 to 59. */
  readonly second: number;
  /** The whole fraction of the second, from 0 to 999,999,999. */
  readonly nanosecond: number;
  /** The day of the week, from 1 for Monday to 7 for Sunday. */
  readonly weekday: number;
  /** The zone's offset, in seconds east of UTC. */
  readonly offsetSeconds: number;
  /** The milliseconds since the start of 1970 in UTC. */
  readonly epochMilliseconds: number;
  /** An IANA name, "UTC", or an offset such as "+09:00". */
  readonly timeZone: string;
  /**
   * How precise the value is: `2010` is a year, `2010-06` a month, and
   * anything with an hour a time.
   */
  readonly precision: 'year' | 'month' | 'day' | 'time';
  /** The BCP 47 tag of the locale in use. */
  readonly locale: string;
  /**
   * Whether the user has a 12-hour clock: the `hour12` setting, or else the custom of the regional format.
   * The kit always sets it. It is optional so that an app's tests can build a `t` without it.
   */
  readonly hour12?: boolean;
  /** Prints this time with a strftime pattern. */
  readonly strftime: (pattern: string) => string;
  /** Prints a number as an ordinal in this locale. */
  readonly ordinal: (n: number) => string;
}

/**
 * A format that is written as a function.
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

/**
 * Fixed text, or an error to report when the format is used. With these, JSON can
 * hold any Rails format.
 */
export type FixedFormat = { text: string } | { error: string };

/** A format that is not a name. A string here is a strftime pattern. */
export type FormatDefinition =
  string | Intl.DateTimeFormatOptions | PinnedFormat | FormatFunction | FixedFormat;

/** The name of a table of formats. */
export type TableName = 'date' | 'time' | 'dateTime';

/** The name of a table of presets. */
export type PresetTableName = 'relative' | 'calendar' | 'duration' | 'range';

interface BuiltInNames extends Record<TableName, 'short' | 'medium' | 'long' | 'full' | 'iso8601'> {
  relative: 'compact';
  calendar: 'day' | 'inbox';
  duration: 'clock';
  range: 'event';
}

/**
 * The names in one table: the built-in and the registered ones, or any string
 * if none are registered.
 *
 * @example
 * const choices: FormatName<'date'>[] = ['short', 'long'];
 * const preset: FormatName<'relative'> = 'compact';
 */
export type FormatName<Table extends TableName | PresetTableName> = Expanded<
  Table,
  | 'default'
  | BuiltInNames[Table]
  | (Register extends { formats: infer Registered }
      ? Table extends keyof Registered
        ? keyof NonNullable<Registered[Table]> & string
        : never
      : string & {})
>;

/**
 * A name from the table, a strftime pattern, Intl options, a pinned pattern or a function.
 *
 * @example
 * const format: Format<'date'> = { month: 'long', year: 'numeric' };
 */
export type Format<Table extends TableName = TableName> = Expanded<
  Table,
  FormatName<Table> | `${string}%${string}` | Exclude<FormatDefinition, string>
>;

/**
 * Options as they are typed inside `Formats`, where checking names would make
 * `Register` refer to itself.
 */
export type WithPlainNames<Options> = {
  [Name in keyof Options]: Name extends 'format' | 'startFormat' | 'endFormat'
    ? FormatDefinition | undefined
    : Name extends 'titleFormat'
      ? FormatDefinition | null | undefined
      : Options[Name];
};

/**
 * One piece of a date's text, with Intl's name for its type.
 *
 * @example
 * const isSmall = (part: DatePart): boolean => part.type === 'dayPeriod';
 */
export interface DatePart {
  type: Intl.DateTimeFormatPartTypes | 'fractionalSecond' | 'relatedYear' | 'yearName' | 'unknown';
  value: string;
}

/**
 * Returns the same union. The result of a conditional type has no name, so a compile error lists
 * the valid names in place of "FormatName".
 */
type Expanded<Table, Union> = [Table] extends [never] ? Union : Union;
