import { DAY, SECOND } from '../base/gregorian.js';
import { type FormatCall, isMissing } from '../settings/call.js';
import type { RelativeOptions } from '../text/relative.js';
import { place, type PlacedTime, placeIn } from '../value/place.js';
import { readValue } from '../value/read.js';
import { createValue, timeOnly } from '../value/value.js';
import { offsetOfWallClock } from '../zone/zone.js';

/** A time beside the present, in one zone. */
export interface Comparison {
  time: PlacedTime;
  now: PlacedTime;
  /** The first moment at which the text may differ. Whatever looks at the two brings it forward. */
  validUntil: number;
}

/** The core's only clock read. */
export function compareWithPresent(call: FormatCall, time: PlacedTime): Comparison {
  const fixed = call.settings.clock().now;
  const value = isMissing(fixed)
    ? createValue(fixed, 'instant', Date.now())
    : readValue(call, fixed, 'milliseconds');
  for (const { kind, input } of [time.value, value]) if (kind === 'time') throw timeOnly(input);
  const at =
    value.kind === 'instant'
      ? value.milliseconds
      : place(call, value, time.zone.name).epochMilliseconds;
  const now = placeIn(time.zone, value, at);
  const midnight = (now.epochDay + 1) * DAY;
  return { time, now, validUntil: midnight - offsetOfWallClock(now.zone, midnight) * SECOND };
}

/** Records that the text may change when the time comes nearer than a distance, or gets that far. */
export function mayChangeAt(comparison: Comparison, distance: number): void {
  const at = comparison.time.epochMilliseconds;
  const now = comparison.now.epochMilliseconds;
  const edge = now <= at - distance ? at - distance + 1 : at + distance;
  if (edge > now && edge < comparison.validUntil) comparison.validUntil = edge;
}

/** Milliseconds until the time, negative in the past. A calendar date is whole days away. */
export function timeAhead({ time, now }: Comparison): number {
  return time.value.kind === 'date'
    ? (time.epochDay - now.epochDay) * DAY
    : time.epochMilliseconds - now.epochMilliseconds;
}

/** Puts the present in place of a time on the wrong side of it. */
export function applyTense(comparison: Comparison, tense: RelativeOptions['tense']): void {
  const ahead = timeAhead(comparison);
  if (!tense) return;
  mayChangeAt(comparison, 0);
  if (tense === 'past' ? ahead > 0 : ahead < 0) {
    comparison.time = { ...comparison.now, value: comparison.time.value };
  }
}
