import { isMissing } from '../base/guards.js';
import type { FormatCall } from '../settings/call.js';
import { midnightAfter, type PlacedTime, placeInZone, toInstant, zoneFor } from '../value/place.js';
import { readValue } from '../value/read.js';
import { createValue, missingDateError, missingYearError, type Value } from '../value/value.js';

/** The present in one zone. */
export interface Present {
  now: PlacedTime;
  nextMidnight: number;
}

function placePresent(
  reference: PlacedTime,
  value: Value,
  at: number,
  viewerDecides: PlacedTime['viewerDecides'] = reference.viewerDecides && 'fields',
): Present {
  const now = placeInZone(reference.zone, value, at, viewerDecides);
  return { now, nextMidnight: midnightAfter(now) };
}

// Many rows render within one millisecond.
let lastReading: Present | undefined;

/** The core's only clock read. */
function readClock(reference: PlacedTime, offset: number): Present {
  const at = Date.now() + offset;
  const last = lastReading?.now;
  if (
    last?.epochMilliseconds !== at ||
    last.zone !== reference.zone ||
    !last.viewerDecides !== !reference.viewerDecides
  )
    lastReading = placePresent(reference, createValue(at, 'instant', at), at);
  return lastReading!;
}

/** The present, fixed or from the clock, in the zone of some time. */
export function presentInZoneOf(call: FormatCall, reference: PlacedTime): Present {
  const fixed = call.settings.now;
  if (isMissing(fixed)) return readClock(reference, call.settings.clockOffset);
  const value = readValue(call, fixed, 'milliseconds');
  if (value.kind === 'instant') return placePresent(reference, value, value.milliseconds);
  requireDay(value);
  const inputZone =
    value.kind === 'wall-clock' && call.inputTimeZone && zoneFor(call, call.inputTimeZone);
  const at = toInstant(inputZone || reference.zone, value);
  if (!inputZone) return placePresent(reference, value, at, reference.viewerDecides && 'instant');
  return placePresent(reference, value, at, call.inputTimeZone === 'auto' ? 'both' : undefined);
}

/** Throws for a value that names no one day, and so is no distance from anything. */
export function requireDay({ kind, part, input }: Value): void {
  if (kind === 'time') throw missingDateError(input);
  if (part === 'month-day') throw missingYearError(input);
}
