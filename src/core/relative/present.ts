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

/** The present, fixed or from the clock, in the zone of some time. */
export function presentInZoneOf(call: FormatCall, reference: PlacedTime): Present {
  const fixed = call.settings.now;
  const value = isMissing(fixed)
    ? createValue(fixed, 'instant', Date.now() + call.settings.clockOffset)
    : readValue(call, fixed, 'milliseconds');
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
