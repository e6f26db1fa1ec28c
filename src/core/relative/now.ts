import { findBoundary } from '../base/bisect.js';
import { DAY, HOUR, MINUTE, mod, SECOND } from '../base/gregorian.js';
import { type Computed, type TextFunction, toComputed } from '../format/formatted-text.js';
import { withErrorReporting } from '../settings/call.js';
import { checkOption, oneOf } from '../settings/options.js';
import { midnightAfter, placeValue, toInstant } from '../value/place.js';
import { createValue } from '../value/value.js';
import { nextOffsetChange } from '../zone/zone.js';
import { presentInZoneOf, withValidity } from './present.js';

const LENGTHS = { second: SECOND, minute: MINUTE, hour: HOUR, day: DAY };

export type ClockUnit = keyof typeof LENGTHS;

const CHECKS = { unit: /* @__PURE__ */ oneOf('second', 'minute', 'hour', 'day') };

/** Finds when the current second, minute, hour or day began in the display zone, for `useNow`. */
export const findCurrentPeriod: TextFunction<object, Computed<number>> = (
  settings,
  unit,
  options,
) =>
  withErrorReporting(settings, unit, options, (call) => {
    const length = LENGTHS[checkOption(call, CHECKS, 'unit', unit as ClockUnit) ?? 'minute'];
    if (settings.absoluteOnly) return;
    const now = presentInZoneOf(call, placeValue(call, createValue(0, 'instant', 0)));
    const { zone, offsetSeconds, epochMilliseconds } = now;

    const periodStart = epochMilliseconds - mod(epochMilliseconds + offsetSeconds * SECOND, length);
    const wall = periodStart + offsetSeconds * SECOND;
    const hasThisOffset = (at: number): boolean => zone.offsetAt(at) === offsetSeconds;
    // A day that has a change of the clocks is still one day, but an hour
    // begins anew at that change.
    let start = periodStart;
    if (length === DAY) start = toInstant(zone, { milliseconds: wall });
    else if (!hasThisOffset(periodStart))
      start = findBoundary(epochMilliseconds, periodStart, hasThisOffset) + 1;

    // Seconds and minutes begin at the same instant in every zone.
    const usesViewerZone = length >= HOUR && !!now.viewerDecides;
    const end =
      length === DAY
        ? midnightAfter(now)
        : nextOffsetChange(zone, epochMilliseconds, periodStart + length);
    return withValidity(call, toComputed(call, start, usesViewerZone), now, end);
  });
