import { addError, DatelineError, errorAbout } from '../base/errors.js';
import { isMissing } from '../base/guards.js';
import type { Dependencies } from '../format/formatted-text.js';
import type { FormatCall } from '../settings/call.js';
import type { LiveOption, NowOption } from '../types/options.js';
import { type PlacedTime, placeInZone, toInstant, zoneFor } from '../value/place.js';
import { readValue } from '../value/read.js';
import { likelyUnit } from '../value/suspicious-epoch.js';
import { createValue, requireDay, unreadableError, type Value } from '../value/value.js';

/** Reads a `now`. A number there is milliseconds whatever the `epochUnit`, which is easy to overlook. */
function readNow(call: FormatCall, now: unknown): Value {
  const unit = typeof now !== 'object' && likelyUnit(Number(now));
  const isTrusted = (call.options.epochUnit ?? call.settings.epochUnit) === 'milliseconds';
  if (unit && unit !== 'milliseconds' && !isTrusted) {
    const problem = `is probably ${unit}, but now is always milliseconds. Convert it, or give a Date.`;
    addError(call, errorAbout('suspicious-epoch', now, problem));
  }
  return readValue(call, now, 'milliseconds');
}

/**
 * Returns the present in the same zone as some time: the `now` setting, or else the
 * clock's. The core's texts all get their present here. The timer and the live script read
 * the clock for themselves.
 */
export function presentInZoneOf(call: FormatCall, { zone, viewerDecides }: PlacedTime): PlacedTime {
  const fixed = call.settings.now;
  const value = isMissing(fixed)
    ? createValue(fixed, 'instant', Date.now() + call.settings.clockOffset)
    : readNow(call, fixed);
  const fieldsByViewer = viewerDecides && 'fields';
  if (value.kind === 'instant') return placeInZone(zone, value, value.milliseconds, fieldsByViewer);
  requireDay(value);
  const { inputTimeZone } = call;
  const inputZone = value.kind === 'wall-clock' && inputTimeZone && zoneFor(call, inputTimeZone);
  const at = toInstant(inputZone || zone, value);
  const withInputZone = inputTimeZone === 'auto' ? 'both' : fieldsByViewer;
  return placeInZone(zone, value, at, inputZone ? withInputZone : viewerDecides && 'instant');
}

/** Marks a result as being about the present. If it is live, it also gets the moment when it expires. */
export function withValidity<Result extends Dependencies>(
  call: FormatCall<LiveOption>,
  result: Result,
  now: PlacedTime,
  until: number | undefined,
): Result {
  result.usesClock = true;
  result.validFrom = now.epochMilliseconds;
  if (call.options.live !== false && isMissing(call.settings.now)) result.validUntil = until;
  return result;
}

/** Returns the call with its `now` option in place of the clock. A bad one is reported and left out. */
export function withNowOption<Options extends NowOption>(
  call: FormatCall<Options>,
): FormatCall<Options> {
  const { now } = call.options;
  if (isMissing(now)) return call;
  try {
    requireDay(readNow(call, now));
  } catch (error) {
    addError(call, error instanceof DatelineError ? error : unreadableError(now));
    return call;
  }
  // No clock is read now, so even a cached page can have words.
  return { ...call, settings: { ...call.settings, now, absoluteOnly: false } };
}
