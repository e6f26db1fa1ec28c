import { errorAbout } from '../base/errors.js';
import { addMonths, DAY } from '../base/gregorian.js';
import { countsOf, type Duration, timePart } from '../duration/units.js';
import { addError, type FormatCall } from '../settings/call.js';
import type { PlacedTime } from '../value/place.js';
import { countsElapsedTime } from './distance.js';

/**
 * Whether a time is as far from the present as the threshold. It is measured as the words are: with
 * `{ days: 7 }` the date takes over just where "1 week ago" would start.
 */
export function checkThreshold(
  call: FormatCall,
  threshold: Duration,
  time: PlacedTime,
  now: PlacedTime,
): { isReached: boolean; until?: number } {
  const counts = countsOf(threshold);
  if (!counts || counts.some((count) => count < 0)) {
    addError(
      call,
      errorAbout('invalid-format', threshold, 'is not a threshold. Give one like { days: 7 }.'),
    );
    return { isReached: false };
  }
  const [years, months, weeks, days] = counts;
  const [earlier, later] = time.epochDay < now.epochDay ? [time, now] : [now, time];
  const dayLimit = addMonths(earlier, years * 12 + months) - earlier.epochDay + weeks * 7 + days;
  const limit = dayLimit * DAY + timePart(counts);

  if (time.value.kind === 'date' || (dayLimit && !timePart(counts))) {
    const apart = (later.epochDay - earlier.epochDay) * DAY;
    return { isReached: apart >= limit && !countsElapsedTime(time, now) };
  }
  const at = time.epochMilliseconds;
  const ahead = at - now.epochMilliseconds;
  return {
    isReached: Math.abs(ahead) >= limit,
    until: ahead >= limit ? at - limit + 1 : ahead > -limit ? at + limit : undefined,
  };
}
