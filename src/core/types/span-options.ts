// The options of the time between two moments.

import type { DurationOptions, FixedUnit } from './options.js';
import type { Wording } from './relative-options.js';

export type SpanUnit = 'year' | 'month' | FixedUnit;

export interface SpanOptions extends Omit<DurationOptions, 'units'> {
  /** Default: `day` to `second`, or `year`, `month` and `day` where an end is a calendar date. */
  units?: readonly SpanUnit[] | undefined;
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
