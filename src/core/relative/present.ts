import { addError, DatelineError } from '../base/errors.js';
import { isMissing } from '../base/guards.js';
import type { FormattedText } from '../format/formatted-text.js';
import type { FormatCall } from '../settings/call.js';
import type { LiveOption, NowOption } from '../types/options.js';
import { midnightAfter, type PlacedTime, placeInZone, toInstant, zoneFor } from '../value/place.js';
import { readValue } from '../value/read.js';
import { createValue, requireDay, unreadableError, type Value } from '../value/value.js';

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

/**
 * Returns the present in the same zone as some time: the `now` setting, or else the
 * clock's. The core's texts all get their present here. The timer and the live script read
 * the clock for themselves.
 */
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

/** Marks a text as being about the present. If it is live, it also gets the moment when it expires. */
export function withValidity(
  call: FormatCall<LiveOption>,
  formatted: FormattedText,
  now: PlacedTime,
  until: number | undefined,
): FormattedText {
  formatted.usesClock = true;
  formatted.validFrom = now.epochMilliseconds;
  if (call.options.live !== false && isMissing(call.settings.now)) formatted.validUntil = until;
  return formatted;
}

/** Returns the call with its `now` option in place of the clock. A bad one is reported and left out. */
export function withNowOption<Options extends NowOption>(
  call: FormatCall<Options>,
): FormatCall<Options> {
  const { now } = call.options;
  if (isMissing(now)) return call;
  try {
    requireDay(readValue(call, now, 'milliseconds'));
  } catch (error) {
    addError(call, error instanceof DatelineError ? error : unreadableError(now));
    return call;
  }
  // No clock is read now, so even a cached page can have words.
  return { ...call, settings: { ...call.settings, now, absoluteOnly: false } };
}
