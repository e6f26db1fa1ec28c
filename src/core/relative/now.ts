import { findBoundary } from '../base/bisect.js';
import { DAY, HOUR, MINUTE, mod, SECOND } from '../base/gregorian.js';
import { type TextFunction, toFormattedText } from '../format/formatted-text.js';
import { zoneUseOf } from '../format/printed.js';
import { withErrorReporting } from '../settings/call.js';
import { checkOption, oneOf } from '../settings/options.js';
import { placeValue, toInstant } from '../value/place.js';
import { createValue } from '../value/value.js';
import { presentInZoneOf } from './present.js';
import { withValidity } from './timestamp-text.js';

const LENGTHS = { second: SECOND, minute: MINUTE, hour: HOUR, day: DAY };

export type ClockUnit = keyof typeof LENGTHS;

const CHECKS = { unit: /* @__PURE__ */ oneOf('second', 'minute', 'hour', 'day') };

/** The start of the present's second, minute, hour or day. Its text is that in epoch milliseconds. */
export const formatNow: TextFunction<object> = (settings, unit, options) =>
  withErrorReporting(settings, unit, options, (call) => {
    const length = LENGTHS[checkOption(call, CHECKS, 'unit', unit as ClockUnit) ?? 'minute'];
    if (settings.absoluteOnly) return;
    const { now, nextMidnight } = presentInZoneOf(
      call,
      placeValue(call, createValue(0, 'instant', 0)),
    );
    const { zone, offsetSeconds, epochMilliseconds } = now;

    const usual = epochMilliseconds - mod(epochMilliseconds + offsetSeconds * SECOND, length);
    const wall = usual + offsetSeconds * SECOND;
    const hasThisOffset = (at: number): boolean => zone.offsetAt(at) === offsetSeconds;
    // A day is one, however its clocks have changed. An hour begins anew when they do.
    let start = usual;
    if (length === DAY) start = toInstant(zone, { milliseconds: wall });
    else if (!hasThisOffset(usual))
      start = findBoundary(epochMilliseconds, usual, hasThisOffset) + 1;

    const zoneUse = length >= HOUR ? zoneUseOf(now, { time: true, zone: true }) : undefined;
    const formatted = toFormattedText(call, { text: `${start}`, zoneUse, usesViewerLocale: false });
    return withValidity(call, formatted, now, length === DAY ? nextMidnight : usual + length);
  });
