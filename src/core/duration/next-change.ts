import { MINUTE } from '../base/gregorian.js';
import type { Present } from '../relative/present.js';
import { isFixed } from '../value/duration/units.js';
import { truncate } from './round.js';
import type { Span } from './span.js';

/** The first moment at which the counts of a span that grows, or shrinks, with the present may differ. */
export function nextChange(
  span: Span,
  { now, nextMidnight }: Present,
  direction: 'grows' | 'shrinks',
): number {
  if (span.counting === 'dates') return nextMidnight;
  const at = now.epochMilliseconds + timeToChange(span, direction);
  // Months are not a whole number of smaller units, and their length changes with the date.
  if (isFixed(span.plan.units[0]!)) return at;
  return Math.min(at, nextMidnight, now.epochMilliseconds + MINUTE);
}

function timeToChange(
  { length, plan, milliseconds }: Span,
  direction: 'grows' | 'shrinks',
): number {
  // Rounded up, a whole number of units reads as the moment before it does.
  const counted = milliseconds - +(plan.rounding === 'up');
  if (counted < 0) return -counted;

  const { remainder, increment } = truncate({ ...length, milliseconds: counted }, plan);
  // Rounding to the nearest changes halfway. Under a depth, the last unit may change at a whole one too.
  const half = plan.rounding === 'nearest' ? increment / 2 : 0;
  const grain = half && plan.maxAdjacentUnits < plan.units.length ? half : increment;
  const sinceChange = (remainder + half) % grain;
  return direction === 'grows' ? Math.ceil(grain - sinceChange) : Math.floor(sinceChange) + 1;
}
