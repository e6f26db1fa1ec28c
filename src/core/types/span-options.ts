// The options of the time between two moments.

import type { DurationLayout, DurationOptions, FixedUnit, LengthStep } from './options.js';
import type { Wording } from './relative-options.js';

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
