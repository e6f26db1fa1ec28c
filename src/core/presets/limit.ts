import { type Counts, countsOf } from '../duration/units.js';

export type Limit = Counts | 'day' | 'year';

/** The counts of a duration that can limit a distance. Anything else gives nothing. */
export function readLimit(value: unknown): Counts | undefined {
  const counts = countsOf(value);
  return counts?.every((count) => count >= 0) ? counts : undefined;
}
