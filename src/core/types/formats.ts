import type { DateFnsLocale } from './locales.js';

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
  /** How much the value says: `2010` is a year, `2010-06` a month, and anything with an hour a time. */
  readonly precision: 'year' | 'month' | 'day' | 'time';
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

/** What JSON needs for two kinds of Rails format: fixed text, and one that cannot be carried over. */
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
 * The names in one table: the built-in and registered ones, or any string if none are registered.
 *
 * @example
 * const choices: FormatName<'date'>[] = ['short', 'long'];
 * const preset: FormatName<'relative'> = 'compact';
 */
export type FormatName<Table extends TableName | PresetTableName> = Spelt<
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
export type Format<Table extends TableName = TableName> = Spelt<
  Table,
  FormatName<Table> | `${string}%${string}` | Exclude<FormatDefinition, string>
>;

/** Options as they stand in `Formats`, where a checked name would make `Register` circular. */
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

/** The same union. Out of a condition it has no name, so the compiler lists its members in an error. */
type Spelt<Table, Union> = [Table] extends [never] ? Union : Union;
