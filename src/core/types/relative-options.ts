// The options of relative and calendar time.

import type { Format, FormatDefinition, FormatName, WithPlainNames, ZonedTime } from './formats.js';
import type { FormatOptions, NowOption } from './options.js';
import type { Duration, Period } from './values.js';

export type Unit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

/**
 * A function that replaces the kit's words. It receives the time, the present in the same zone, and
 * the kit's own count (negative in the past), unit and text. Return `undefined` to keep that text.
 *
 * @example
 * const fresh: Wording = (t, now, { unit }) => (unit === 'second' ? 'just now' : undefined);
 */
export type Wording = (
  t: ZonedTime,
  now: ZonedTime,
  own: { count: number; unit: Unit; text: string },
) => string | undefined;

/**
 * The keys of a step, besides the options for words. It can have one of `text`, `date`, `time` and
 * `dateTime`. With none of them, it shows words.
 */
export interface StepFields {
  /**
   * The step matches a time that is nearer than a duration, or in the current `"day"`, `"week"`,
   * `"month"` or `"year"`. Without it, the step matches every time.
   */
  within?: Duration | Period | undefined;
  /** Makes the step match only past times, or only future ones. */
  direction?: 'past' | 'future' | undefined;
  /** Fixed text to show. */
  text?: string | undefined;
  /** A format to show, or the name of one in `formats.date`. */
  date?: FormatDefinition | undefined;
  /** A format to show, or the name of one in `formats.time`. A calendar date skips such a step. */
  time?: FormatDefinition | undefined;
  /** A format to show, or the name of one in `formats.dateTime`. */
  dateTime?: FormatDefinition | undefined;
}

/** A step says how to show the times up to some distance from the present. */
export type Step<WordOptions> = StepFields & WithPlainNames<WordOptions>;

/** The options for words that relative and calendar text share. */
export interface SharedWordOptions {
  /**
   * The `date` format that is used when a date is shown in place of words.
   * @default "default"
   */
  format?: Format<'date'> | undefined;
  /**
   * A function that replaces the kit's words: your own, or one such as `distance`,
   * `fromNow` or `timeAgoInWords`.
   * @default none
   */
  wording?: Wording | undefined;
  /**
   * Whether the text starts with a capital letter.
   * @default false
   */
  capitalize?: boolean | undefined;
}

/** The options that shape the words. Each step can have its own. */
export interface RelativeWordOptions extends SharedWordOptions {
  /**
   * How the unit is written: `5 minutes ago`, `5 min. ago` or `5m ago`.
   * @default "long"
   */
  width?: 'long' | 'short' | 'narrow' | undefined;
  /**
   * With `"always"`, the text is `1 day ago` in place of `yesterday`.
   * @default "auto"
   */
  numeric?: 'auto' | 'always' | undefined;
  /**
   * With `"second"`, the first minute is counted in seconds. Otherwise it is `now`.
   * @default "minute"
   */
  precision?: 'minute' | 'second' | undefined;
  /**
   * From this distance on, in the past or the future, the date is shown in `format`.
   * @default none
   */
  threshold?: Duration | undefined;
  /**
   * With `false`, "ago" is left out: `5 minutes` or `5m`.
   * @default true
   */
  suffix?: boolean | undefined;
  /**
   * With `"past"`, a future time is shown as the present, which suits devices whose clock is slow.
   * `"future"` does the same for a past time.
   * @default none
   */
  tense?: 'past' | 'future' | undefined;
  /**
   * From 24 hours on, `"calendar"` counts dates, so that `yesterday` is always the day before today.
   * The others always count elapsed time, with real months and years, and round it.
   * @default "calendar"
   */
  rounding?: 'calendar' | 'down' | 'nearest' | 'up' | undefined;
  /**
   * The units that the words may use, such as `['minute', 'hour', 'day']`.
   * @default minutes to years
   */
  units?: readonly Unit[] | undefined;
}

/**
 * The options of `<RelativeTime>`, `useRelativeTime` and `formatter.relative`.
 *
 * @example
 * const options: RelativeOptions = { width: 'short', threshold: { days: 7 } };
 */
export interface RelativeOptions extends FormatOptions, NowOption, RelativeWordOptions {
  /**
   * The name of a preset in `formats.relative`, or the built-in `"compact"`.
   * Other options override it.
   * @default "default"
   */
  preset?: FormatName<'relative'> | undefined;
  /**
   * Different text for different distances from the present. The first step that matches is used.
   * @default none
   */
  steps?: readonly Step<RelativeWordOptions>[] | undefined;
}

/** The options that shape the words. Each step can have its own. */
export interface CalendarWordOptions extends SharedWordOptions {
  /**
   * Whether the text starts with a capital letter. A step's `text` and a `wording` get one only if
   * this is set to `true`.
   * @default true
   */
  capitalize?: boolean | undefined;
  /**
   * Whether to show only the day, as in `Yesterday` or `Friday`, with no time.
   * @default false
   */
  dayOnly?: boolean | undefined;
  /**
   * The text between the day and the time: with `", "`, `Today, 3:25 PM`.
   * @default the language's own, such as " at "
   */
  separator?: string | undefined;
}

/**
 * The options of `<CalendarTime>` and `formatter.calendar`.
 *
 * @example
 * const options: CalendarOptions = { format: 'long' };
 */
export interface CalendarOptions extends FormatOptions, NowOption, CalendarWordOptions {
  /**
   * The name of a preset in `formats.calendar`, or the built-in `"day"` or `"inbox"`.
   * Other options override it.
   * @default "default"
   */
  preset?: FormatName<'calendar'> | undefined;
  /**
   * Different text for different distances from the present. The first step that matches is used.
   * @default none
   */
  steps?: readonly Step<CalendarWordOptions>[] | undefined;
}
