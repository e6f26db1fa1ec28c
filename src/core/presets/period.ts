import type { Period } from '../types/values.js';
import type { PlacedTime } from '../value/place.js';

/** Whether two times are in one day, month or year. */
export function isInOnePeriod(period: Period, a: PlacedTime, b: PlacedTime): boolean {
  if (period === 'day') return a.epochDay === b.epochDay;
  return a.year === b.year && (period === 'year' || a.month === b.month);
}
