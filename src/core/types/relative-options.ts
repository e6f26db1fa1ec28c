// The options of relative and calendar time.

import type { Format, FormatDefinition, FormatName, WithPlainNames, ZonedTime } from './formats.js';
import type { FormatOptions } from './options.js';
import type { Duration, Period } from './values.js';

export type Unit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

/**
 * Your own words for a time, given the present in the same zone, and the kit's own distance
 * (negative in the past) and text. Return `undefined` to keep that text.
 *
 * @example
 * const fresh: Wording = (t, now, { unit }) => (unit === 'second' ? 'just now' : undefined);
 */
export type Wording = (
  t: ZonedTime,
  now: ZonedTime,
  own: { count: number; unit: Unit; text: string },
) => string | undefined;

/** What a step has beside the options for words. It shows one of its text and formats, if any. */
export interface StepFields {
  /** Nearer than a duration, or in the present's `"day"`, `"month"` or `"year"`. With none, it always holds. */
  within?: Duration | Period | undefined;
  /** It holds on that side of the present only. */
  direction?: 'past' | 'future' | undefined;
  text?: string | undefined;
  date?: FormatDefinition | undefined;
  /** Such a step is skipped for a calendar date. */
  time?: FormatDefinition | undefined;
  dateTime?: FormatDefinition | undefined;
}

/** One band of distance from the present, and how a time in it is shown. */
export type Step<WordOptions> = StepFields & WithPlainNames<WordOptions>;

/** The options for words that relative and calendar text share. */
export interface SharedWordOptions {
  /** The `date` format, for when a date is shown in place of words. */
  format?: Format<'date'> | undefined;
  /** Your own words, or those of `react-dateline/date-fns` or `react-dateline/rails`. */
  wording?: Wording | undefined;
  /** Whether the first letter is a capital. Default: `true` for calendar words, else `false`. */
  capitalize?: boolean | undefined;
}

/** The options that shape the words, and so can differ from step to step. */
export interface RelativeWordOptions extends SharedWordOptions {
  /** `5 minutes ago` (the default), `5 min. ago` or `5m ago`. */
  width?: 'long' | 'short' | 'narrow' | undefined;
  /** `"always"` gives `1 day ago` for `yesterday`. Default: `"auto"`. */
  numeric?: 'auto' | 'always' | undefined;
  /** `"second"` counts the seconds of the first minute, which is otherwise `now`. */
  precision?: 'minute' | 'second' | undefined;
  /** From this distance on, past or future, the date is shown, in `format`. */
  threshold?: Duration | undefined;
  /** `false` leaves out "ago": `5 minutes`, `5m`. */
  suffix?: boolean | undefined;
  /** `"past"` shows a time ahead of the clock as the present, and `"future"` one behind it. */
  tense?: 'past' | 'future' | undefined;
  /** `"down"`, `"nearest"` and `"up"` count elapsed time. Default: `"calendar"`, which counts dates. */
  rounding?: 'calendar' | 'down' | 'nearest' | 'up' | undefined;
  /** The units that the words may use, such as `['minute', 'hour', 'day']`. */
  units?: readonly Unit[] | undefined;
}

/**
 * The options of `<RelativeTime>`, `useRelativeTime` and `formatter.relative`.
 *
 * @example
 * const options: RelativeOptions = { width: 'short', threshold: { days: 7 } };
 */
export interface RelativeOptions extends FormatOptions, RelativeWordOptions {
  /** A name from `formats.relative`, or `"compact"`. Other options override it. */
  preset?: FormatName<'relative'> | undefined;
  /** How to show each band of distance. The first step that holds decides. */
  steps?: readonly Step<RelativeWordOptions>[] | undefined;
}

/** The options that shape the words, and so can differ from step to step. */
export interface CalendarWordOptions extends SharedWordOptions {
  /** `Yesterday` or `Friday`, with no time. */
  dayOnly?: boolean | undefined;
}

/**
 * The options of `<CalendarTime>` and `formatter.calendar`.
 *
 * @example
 * const options: CalendarOptions = { format: 'long' };
 */
export interface CalendarOptions extends FormatOptions, CalendarWordOptions {
  /** A name from `formats.calendar`, `"day"` or `"inbox"`. Other options override it. */
  preset?: FormatName<'calendar'> | undefined;
  /** How to show each band of distance. The first step that holds decides. */
  steps?: readonly Step<CalendarWordOptions>[] | undefined;
}
