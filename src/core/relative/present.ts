import { isMissing } from '../base/guards.js';
import type { FormatCall } from '../settings/call.js';
import { midnightAfter, type PlacedTime, placeIn, toInstant, zoneFor } from '../value/place.js';
import { readValue } from '../value/read.js';
import { createValue, lacksYear, timeOnly, type Value } from '../value/value.js';

/** The present in one zone. */
export interface Present {
  now: PlacedTime;
  nextMidnight: number;
}

function placePresent(
  like: PlacedTime,
  value: Value,
  at: number,
  viewerDecides: PlacedTime['viewerDecides'] = like.viewerDecides && 'fields',
): Present {
  const now = placeIn(like.zone, value, at, viewerDecides);
  return { now, nextMidnight: midnightAfter(now) };
}

// Many rows render within one millisecond.
let lastReading: Present | undefined;

/** The core's only clock read. */
function readClock(like: PlacedTime, offset: number): Present {
  const at = Date.now() + offset;
  const last = lastReading?.now;
  if (
    last?.epochMilliseconds !== at ||
    last.zone !== like.zone ||
    !last.viewerDecides !== !like.viewerDecides
  )
    lastReading = placePresent(like, createValue(at, 'instant', at), at);
  return lastReading!;
}

/** The present, fixed or from the clock, in the zone of some time. */
export function presentBeside(call: FormatCall, like: PlacedTime): Present {
  const fixed = call.settings.now;
  if (isMissing(fixed)) return readClock(like, call.settings.clockOffset);
  const value = readValue(call, fixed, 'milliseconds');
  if (value.kind === 'instant') return placePresent(like, value, value.milliseconds);
  requireDay(value);
  const inputZone =
    value.kind === 'wall-clock' && call.inputTimeZone && zoneFor(call, call.inputTimeZone);
  const at = toInstant(inputZone || like.zone, value);
  if (!inputZone) return placePresent(like, value, at, like.viewerDecides && 'instant');
  return placePresent(like, value, at, call.inputTimeZone === 'auto' ? 'both' : undefined);
}

/** Throws for a value that names no one day, and so is no distance from anything. */
export function requireDay({ kind, part, input }: Value): void {
  if (kind === 'time') throw timeOnly(input);
  if (part === 'month-day') throw lacksYear(input);
}
