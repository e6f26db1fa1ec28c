import { DAY } from '../base/gregorian.js';
import { type Counts, timePart } from '../duration/units.js';
import { daysIn } from '../presets/limit.js';
import { type Comparison, mayChangeAt, timeAhead } from './comparison.js';

/** Under 24 hours, or within one long day, elapsed time counts. Beyond that, only the dates do. */
export function countsElapsedTime(comparison: Comparison): boolean {
  const { time, now } = comparison;
  if (time.value.kind === 'date') return false;
  mayChangeAt(comparison, DAY);
  return Math.abs(timeAhead(comparison)) < DAY || time.epochDay === now.epochDay;
}

/**
 * Whether a time is nearer than a limit. It is measured as the
 * words are: `{ days: 7 }` ends just where "1 week ago" would start.
 */
export function isWithin(comparison: Comparison, limit: Counts): boolean {
  const { time, now } = comparison;
  const [earlier, later] = time.epochDay < now.epochDay ? [time, now] : [now, time];
  const dayLimit = daysIn(limit, earlier);
  if (dayLimit && !timePart(limit)) {
    return later.epochDay - earlier.epochDay < dayLimit || countsElapsedTime(comparison);
  }
  const distance = dayLimit * DAY + timePart(limit);
  mayChangeAt(comparison, distance);
  return Math.abs(timeAhead(comparison)) < distance;
}
