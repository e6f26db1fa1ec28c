import { MINUTE } from '../base/gregorian.js';
import type { Present } from '../relative/present.js';
import { isFixed } from '../value/duration/units.js';
import { truncate } from './round.js';
import type { Span } from './span.js';

/** Returns the first moment at which the counts of a span to or from the present may differ. */
export function nextChange(
  span: Span,
  { now, nextMidnight }: Present,
  direction: 'grows' | 'shrinks',
): number {
  if (span.counting === 'dates') return nextMidnight;
  const at = now.epochMilliseconds + timeToChange(span, direction);
  // The length of a month changes with the date and the zone's clocks, so look again each minute.
  if (isFixed(span.plan.units[0]!)) return at;
  return Math.min(at, nextMidnight, now.epochMilliseconds + MINUTE);
}

function timeToChange(
  { length, plan, milliseconds }: Span,
  direction: 'grows' | 'shrinks',
): number {
  // When rounding up, exactly 2 minutes shows the same as a millisecond less does.
  const counted = milliseconds - +(plan.rounding === 'up');
  if (counted < 0) return -counted;

  const { remainder, increment } = truncate({ ...length, milliseconds: counted }, plan);
  // Rounding to the nearest changes the text halfway through a unit. Under `maxUnits` it may also
  // change at a whole unit, where a smaller unit comes into view.
  const half = plan.rounding === 'nearest' ? increment / 2 : 0;
  const grain = half && plan.maxAdjacentUnits < plan.units.length ? half : increment;
  const sinceChange = (remainder + half) % grain;
  return direction === 'grows' ? Math.ceil(grain - sinceChange) : Math.floor(sinceChange) + 1;
}
