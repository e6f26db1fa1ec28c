import { MINUTE } from '../base/gregorian.js';
import { isFixed } from '../value/duration/units.js';
import { midnightAfter, type PlacedTime } from '../value/place.js';
import { truncate } from './round.js';
import type { Span } from './span.js';

/** Returns the first moment at which the counts of a span to or from the present may differ. */
export function nextChange(span: Span, now: PlacedTime, direction: 'grows' | 'shrinks'): number {
  if (span.counting === 'dates') return midnightAfter(now);
  const at = now.epochMilliseconds + timeToChange(span, direction);
  // The length of a month changes with the date and the zone's clocks, so look again each minute.
  if (isFixed(span.scheme.units[0]!)) return at;
  return Math.min(at, midnightAfter(now), now.epochMilliseconds + MINUTE);
}

function timeToChange(
  { length, scheme, milliseconds }: Span,
  direction: 'grows' | 'shrinks',
): number {
  // When rounding up, exactly 2 minutes shows the same as a millisecond less does.
  const counted = milliseconds - +(scheme.rounding === 'up');
  if (counted < 0) return -counted;

  const { remainder, increment } = truncate({ ...length, milliseconds: counted }, scheme);
  // Rounding to the nearest changes the text halfway through a unit. Under `maxUnits` it may also
  // change at a whole unit, where a smaller unit comes into view.
  const half = scheme.rounding === 'nearest' ? increment / 2 : 0;
  const grain = half && scheme.maxAdjacentUnits < scheme.units.length ? half : increment;
  const sinceChange = (remainder + half) % grain;
  return direction === 'grows' ? Math.ceil(grain - sinceChange) : Math.floor(sinceChange) + 1;
}
