// The options of the time between two moments.

import type { FormatName } from './formats.js';
import type { FormatOptions } from './options.js';
import type { Wording } from './relative-options.js';
import type { Duration } from './values.js';

/** The units whose length is fixed. */
export type FixedUnit = 'week' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond';

/** The options that lay a length out, and so can differ from step to step. */
export interface DurationLayout {
  /** `1 hour, 30 minutes` (the default), `1 hr, 30 min`, `1h 30m` or `1:30:00`. */
  width?: 'long' | 'short' | 'narrow' | 'digital' | undefined;
  /**
   * Keeps only this many of the largest units. In a span, or with any of the next three options,
   * zeros after the first count too.
   */
  maxUnits?: number | undefined;
  /** At the last unit shown. Default: `"down"`, and `"up"` in a countdown. */
  rounding?: 'down' | 'nearest' | 'up' | undefined;
  /** At most this many on the last unit shown: `1.4s`. */
  fractionDigits?: number | undefined;
  /** Zeros stay, from the first unit shown to the last allowed: `2h 0m`. */
  keepZeros?: boolean | undefined;
  /** Balances the length into these units and drops the rest. Years and months stay as given. */
  units?: readonly FixedUnit[] | undefined;
  /**
   * A pattern of `%d`, `%H`, `%M`, `%S`, `%T`, `%R`, `%L`, `%N` and `%Q`, in place of words: `%-Mm %Ss` gives
   * `1m 05s`. Its largest unit takes all above it.
   */
  format?: string | undefined;
  /** Stands between the units, in place of the language's list. */
  separator?: string | undefined;
}

/** One band of lengths, and how a length in it is shown. */
export type LengthStep<Layout> = Layout & {
  /** Shorter than this, as the step would round it and without its sign. With none, it always holds. */
  within?: Duration | undefined;
  text?: string | undefined;
};

/**
 * The options of `<FormattedDuration>` and `formatter.duration`.
 *
 * @example
 * const brief: DurationOptions = { width: 'narrow', maxUnits: 2 };
 */
export interface DurationOptions extends FormatOptions, DurationLayout {
  /** How to show each band of lengths. The first step that holds decides. */
  steps?: readonly LengthStep<DurationLayout>[] | undefined;
  /** A name from `formats.duration`, or `"clock"`. Other options override it. */
  preset?: FormatName<'duration'> | undefined;
}

export type SpanUnit = 'year' | 'month' | FixedUnit;

export interface SpanLayout extends Omit<DurationLayout, 'units'> {
  /** Default: `day` to `second`, or `year`, `month` and `day` where an end is a calendar date. */
  units?: readonly SpanUnit[] | undefined;
}

export interface SpanOptions extends Omit<DurationOptions, 'units' | 'steps'>, SpanLayout {
  /** How to show each band of lengths. The first step that holds decides. */
  steps?: readonly LengthStep<SpanLayout>[] | undefined;
}

/**
 * The options of `<ElapsedTime>` and `formatter.elapsed`.
 *
 * @example
 * const age: ElapsedOptions = { units: ['year'] };
 */
export interface ElapsedOptions extends SpanOptions {
  /** A relative wording, such as `distance`. It is given the start and the end, and adds no suffix. */
  wording?: Wording | undefined;
}

/**
 * The options of `<Countdown>`, `useCountdown` and `formatter.countdown`.
 *
 * @example
 * const offer: CountdownOptions = { maxUnits: 2, endText: 'Ended' };
 */
export interface CountdownOptions extends SpanOptions {
  /** Shown from the end on, in place of zero. */
  endText?: string | undefined;
}
