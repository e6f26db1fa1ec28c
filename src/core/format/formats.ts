import type { DateFnsLocale } from '../locale/date-fns-locale.js';
import type { ZonedTime } from './zoned-time.js';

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
export type FormatDefinition = string | Intl.DateTimeFormatOptions | PinnedFormat | FormatFunction;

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
  FormatName<Table> | `${string}%${string}` | Exclude<FormatDefinition, string>;

/**
 * An app's formats: three tables from name to format. A string without `%` is an alias.
 *
 * @example
 * const formats = { date: { default: 'long', due: '%a, %b %o' } } satisfies Formats;
 */
export interface Formats {
  // An alias is typed as a plain string: FormatName here would make Register circular.
  date?: Readonly<Record<string, FormatDefinition>> | undefined;
  time?: Readonly<Record<string, FormatDefinition>> | undefined;
  dateTime?: Readonly<Record<string, FormatDefinition>> | undefined;
}
