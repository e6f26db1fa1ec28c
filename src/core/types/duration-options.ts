// The options of durations, elapsed time and countdowns.

import type { FormatName } from './formats.js';
import type { FormatOptions, NowOption } from './options.js';
import type { Wording } from './relative-options.js';
import type { Duration } from './values.js';

/** The units whose length is fixed. */
export type FixedUnit =
  'week' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond' | 'microsecond' | 'nanosecond';

export type SpanUnit = 'year' | 'month' | FixedUnit;

export type InputUnit =
  'milliseconds' | 'seconds' | 'minutes' | 'hours' | 'microseconds' | 'nanoseconds';

/** A label's text for each of CLDR's plural categories. A missing one falls back to `other`. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** One count in the text of a duration, without its sign. */
export interface DurationPart {
  unit: SpanUnit;
  value: number;
}

/**
 * A function that returns the text of a duration, or `undefined` to keep the kit's.
 *
 * @example
 * const atLeastASecond: DurationFormatFunction = ({ totalMilliseconds }) =>
 *   totalMilliseconds < 1000 ? '<1s' : undefined;
 */
export type DurationFormatFunction = (duration: {
  /** The counts that `text` shows, largest first and without the sign. */
  parts: DurationPart[];
  /** The text that the kit would show. */
  text: string;
  /** The whole length before any rounding. It is negative for a negative duration. */
  totalMilliseconds: number;
  /** The BCP 47 tag of the locale in use. */
  locale: string;
}) => string | undefined;

/** The options that lay out a length of time. Each step can have its own. */
export interface DurationLayout {
  /**
   * How the units are written: `1 hour, 30 minutes`, `1 hr, 30 min`, `1h 30m` or `1:30:00`.
   * @default "long"
   */
  width?: 'long' | 'short' | 'narrow' | 'digital' | undefined;
  /**
   * The most units to show, starting from the largest. In `ElapsedTime` and `Countdown`, or with `rounding`,
   * `fractionDigits` or `keepZeros`, a unit that is zero counts as one of them.
   * @default no limit
   */
  maxUnits?: number | undefined;
  /**
   * How to round at the last unit shown. Setting it also changes how `maxUnits` counts.
   * @default none
   */
  rounding?: 'down' | 'nearest' | 'up' | undefined;
  /**
   * The most decimals to show on the last unit: with 1, `1.4s`.
   * @default 0 when the length is rounded
   */
  fractionDigits?: number | undefined;
  /**
   * The fewest decimals to show on the last unit: with 2, `1.00s`. It raises `fractionDigits` if that is lower.
   * @default 0
   */
  minFractionDigits?: number | undefined;
  /**
   * Your own text for each unit, with `{n}` for the number: `{ hour: '{n}hr' }`. A label can also be an object
   * by plural category: `{ one: '{n} min', other: '{n} mins' }`. A unit with no label keeps the language's words.
   * @default none
   */
  labels?: { readonly [Unit in SpanUnit]?: string | PluralForms | undefined } | undefined;
  /**
   * Whether to show units that are zero after the first one shown: `2h 0m`.
   * @default false
   */
  keepZeros?: boolean | undefined;
  /**
   * The units to convert the length into, from `year` to `nanosecond`. Anything smaller is dropped or
   * rounded. A year is 365.2425 days, and a month a twelfth of that.
   * @default days and smaller units, or those that the value has
   */
  units?: readonly SpanUnit[] | undefined;
  /**
   * A pattern or a function in place of the kit's words. A pattern is made of `%d`, `%H`, `%M`,
   * `%S`, `%T`, `%R`, `%L`, `%N` and `%Q`: `%-Mm %Ss` prints `1m 05s`. Its largest unit
   * includes all larger ones.
   * @default none
   */
  format?: string | DurationFormatFunction | undefined;
  /**
   * The text between the units.
   * @default the language's way to write a list
   */
  separator?: string | undefined;
  /**
   * With `false`, numbers have no thousands separator: `3599s` in place of `3,599s`.
   * @default true
   */
  useGrouping?: boolean | undefined;
  /**
   * The unit of a `value` that is a number. When it is set, text such as `"114"` is read as a number too.
   * It has no effect on `ElapsedTime` and `Countdown`.
   * @default "milliseconds"
   */
  inputUnit?: InputUnit | undefined;
}

/** A step says how to show the lengths up to some limit. */
export type LengthStep = DurationLayout & {
  /**
   * The step matches lengths that are shorter than this, once it has rounded them and ignoring
   * their sign. Without it, the step matches every length.
   */
  within?: Duration | undefined;
  /** Fixed text to show in place of the length. */
  text?: string | undefined;
};

/**
 * The options of `<FormattedDuration>` and `formatter.duration`.
 *
 * @example
 * const brief: DurationOptions = { width: 'narrow', maxUnits: 2 };
 */
export interface DurationOptions extends FormatOptions, DurationLayout {
  /**
   * Different options for different lengths. The first step that matches is used.
   * @default none
   */
  steps?: readonly LengthStep[] | undefined;
  /**
   * The name of a preset in `formats.duration`, or the built-in `"clock"`.
   * Other options override it.
   * @default "default"
   */
  preset?: FormatName<'duration'> | undefined;
}

export interface SpanOptions extends DurationOptions, NowOption {
  /**
   * The units to count in, from `year` to `nanosecond`. Months and years are real ones.
   * @default days to seconds, or years to days if an end is a calendar date
   */
  units?: readonly SpanUnit[] | undefined;
}

/**
 * The options of `<ElapsedTime>` and `formatter.elapsed`.
 *
 * @example
 * const age: ElapsedOptions = { units: ['year'] };
 */
export interface ElapsedOptions extends SpanOptions {
  /**
   * How to round at the last unit shown.
   * @default "down"
   */
  rounding?: 'down' | 'nearest' | 'up' | undefined;
  /**
   * A function that replaces the words, such as date-fns' `distance`. It receives the start and the
   * end, and the kit's own wordings then leave out "ago".
   * @default none
   */
  wording?: Wording | undefined;
}

/**
 * The options of `<Countdown>`, `useCountdown` and `formatter.countdown`.
 *
 * @example
 * const offer: CountdownOptions = { maxUnits: 2, endText: 'Ended' };
 */
export interface CountdownOptions extends SpanOptions {
  /**
   * How to round at the last unit shown. Rounding up, it shows zero only at its end.
   * @default "up"
   */
  rounding?: 'down' | 'nearest' | 'up' | undefined;
  /**
   * The text to show once the countdown has ended.
   * @default the length zero
   */
  endText?: string | undefined;
}

export interface OnEndOption {
  /**
   * Is called once when the countdown reaches its end, even in a hidden tab. It is not called for a
   * countdown that was already over when it mounted, or when it was given its `end`.
   * @default none
   */
  onEnd?: (() => void) | undefined;
}
