import { addMonths } from '../base/gregorian.js';
import { type Counts, countsOf } from '../duration/units.js';
import type { Period } from '../types/values.js';
import type { PlacedTime } from '../value/place.js';

export type Limit = Counts | Period;

/** The counts of a duration that can limit a distance. Anything else gives nothing. */
export function readLimit(value: unknown): Counts | undefined {
  const counts = countsOf(value);
  return counts?.every((count) => count >= 0) ? counts : undefined;
}

/** The days in a limit's years, months, weeks and days, counted on from a date. */
export function daysIn([years, months, weeks, days]: Counts, from: PlacedTime): number {
  return addMonths(from, years * 12 + months) - from.epochDay + weeks * 7 + days;
}
