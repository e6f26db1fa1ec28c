import { findBoundary } from '../base/bisect.js';
import { DAY, HOUR, MINUTE, mod, SECOND } from '../base/gregorian.js';
import {
  type FormattedText,
  type TextFunction,
  toFormattedText,
} from '../format/formatted-text.js';
import { chosenByFields, plainText } from '../format/printed.js';
import { withErrorReporting } from '../settings/call.js';
import { checkOption, oneOf } from '../settings/options.js';
import { placeValue, toInstant } from '../value/place.js';
import { createValue } from '../value/value.js';
import { presentInZoneOf } from './present.js';
import { withValidity } from './timestamp-text.js';

const LENGTHS = { second: SECOND, minute: MINUTE, hour: HOUR, day: DAY };

export type ClockUnit = keyof typeof LENGTHS;

const CHECKS = { unit: /* @__PURE__ */ oneOf('second', 'minute', 'hour', 'day') };

export interface CurrentPeriod extends FormattedText {
  /** When the period began, in epoch milliseconds. It has no text. */
  start: number;
}

/** Finds the current second, minute, hour or day in the display zone, for `useNow`. */
export const findCurrentPeriod: TextFunction<object, CurrentPeriod> = (settings, unit, options) =>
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

    // Seconds and minutes begin at the same instant in every zone.
    let printed = plainText('');
    if (length >= HOUR) printed = chosenByFields(printed, now, { time: true, zone: true });
    const end = length === DAY ? nextMidnight : usual + length;
    return { ...withValidity(call, toFormattedText(call, printed), now, end), start };
  });
