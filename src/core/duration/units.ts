import { HOUR, MINUTE, SECOND } from '../base/gregorian.js';

/**
 * A length of time in named units. A `Temporal.Duration` is one too.
 *
 * @example
 * const flight: Duration = { hours: 7, minutes: 45 };
 */
export interface Duration {
  readonly years?: number | undefined;
  readonly months?: number | undefined;
  readonly weeks?: number | undefined;
  readonly days?: number | undefined;
  readonly hours?: number | undefined;
  readonly minutes?: number | undefined;
  readonly seconds?: number | undefined;
  readonly milliseconds?: number | undefined;
}

export const UNITS = [
  'year',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
] as const;

/** A count for each of UNITS. */
export type Counts = [number, number, number, number, number, number, number, number];

/** Reads the counts of a duration object. Anything else gives nothing. */
export function countsOf(input: unknown): Counts | undefined {
  const given = UNITS.map((unit) => (input as Duration)[`${unit}s`]);
  const counts = given.map((count) => count ?? 0);
  // One stray key is a typo that would be dropped in silence. Class instances have private ones.
  const hasStrayKey =
    input!.constructor === Object &&
    Object.keys(input!).some((key) => !UNITS.some((unit) => key === `${unit}s`));
  const isEmpty = given.every((count) => count === undefined) && input!.constructor !== Object;
  if (!hasStrayKey && !isEmpty && counts.every(Number.isFinite)) return counts as Counts;
}

/** The milliseconds in the units below a day. */
export function timePart([, , , , hours, minutes, seconds, milliseconds]: Counts): number {
  return hours * HOUR + minutes * MINUTE + seconds * SECOND + milliseconds;
}
