import { DAY, SECOND } from '../base/gregorian.js';
import { type FormatCall, isMissing } from '../settings/call.js';
import type { RelativeOptions } from '../text/relative.js';
import type { DateValue } from '../value/date-value.js';
import { place, type PlacedTime, placeIn } from '../value/place.js';
import { readValue } from '../value/read.js';
import { createValue, lacksYear, timeOnly, type Value } from '../value/value.js';
import { offsetOfWallClock, type Zone } from '../zone/zone.js';

/** A time beside the present, in one zone. */
export interface Comparison {
  time: PlacedTime;
  now: PlacedTime;
  /** The first moment at which the text may differ. Whatever looks at the two brings it forward. */
  validUntil: number;
}

interface Present {
  now: PlacedTime;
  nextMidnight: number;
}

function placePresent(zone: Zone, value: Value, at: number): Present {
  const now = placeIn(zone, value, at);
  const midnight = (now.epochDay + 1) * DAY;
  return { now, nextMidnight: midnight - offsetOfWallClock(zone, midnight) * SECOND };
}

// Many rows render within one millisecond.
let lastReading: Present | undefined;

/** The core's only clock read. */
function readClock(zone: Zone): Present {
  const at = Date.now();
  if (lastReading?.now.epochMilliseconds !== at || lastReading.now.zone !== zone) {
    lastReading = placePresent(zone, createValue(at, 'instant', at), at);
  }
  return lastReading;
}

function readFixedPresent(call: FormatCall, fixed: DateValue, zone: Zone): Present {
  const value = readValue(call, fixed, 'milliseconds');
  if (value.kind === 'time') throw timeOnly(fixed);
  if (value.part === 'month-day') throw lacksYear(fixed);
  const at =
    value.kind === 'instant' ? value.milliseconds : place(call, value, zone.name).epochMilliseconds;
  return placePresent(zone, value, at);
}

export function compareWithPresent(call: FormatCall, time: PlacedTime): Comparison {
  if (time.value.kind === 'time') throw timeOnly(time.value.input);
  if (time.value.part === 'month-day') throw lacksYear(time.value.input);
  const fixed = call.settings.clock().now;
  const { now, nextMidnight } = isMissing(fixed)
    ? readClock(time.zone)
    : readFixedPresent(call, fixed, time.zone);
  return { time, now, validUntil: nextMidnight };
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
    const { time, now } = comparison;
    const { input, kind } = time.value;
    const value =
      kind === 'date'
        ? createValue(input, kind, now.epochDay * DAY)
        : createValue(input, 'instant', now.epochMilliseconds);
    comparison.time = { ...now, value, needsLabel: time.needsLabel };
  }
}
