import { addError } from '../base/errors.js';
import { MINUTE, SECOND } from '../base/gregorian.js';
import { requireText } from '../base/guards.js';
import { leftOutError } from '../base/optional-parts.js';
import { printValue } from '../format/print.js';
import { chosenBy, madeFrom, type Printed, type ZoneUse, zoneUseOf } from '../format/printed.js';
import { formatError } from '../format/with-format.js';
import { toZonedTime } from '../format/zoned-time.js';
import { missingIntlError } from '../locale/intl-objects.js';
import type { FormatCall } from '../settings/call.js';
import type { RelativeOptions, SharedWordOptions } from '../types/relative-options.js';
import { type Comparison, expireAtDistance } from './comparison.js';
import type { Distance } from './distance.js';

type WordingCall = FormatCall<SharedWordOptions & Pick<RelativeOptions, 'precision' | 'locale'>>;

/** With no text, the kit's own stays. */
interface CustomWords {
  text: string | undefined;
  zoneUse: ZoneUse | undefined;
}

/**
 * The app's wording if it has one for this time, else the kit's own words. Where the runtime could
 * not print those, the date stands in.
 */
export function chooseWords(
  call: WordingCall,
  comparison: Comparison,
  distance: Distance,
  builtIn: Printed | undefined,
  decorateCustom: (text: string) => string = String,
): Printed {
  const printed = builtIn ?? printValue(call, 'date', comparison.time.value, call.options.format);
  let custom: CustomWords | undefined;
  const { wording } = call.options;
  if (wording) {
    if (typeof DATELINE_WITHOUT_PATTERNS === 'undefined')
      custom = printCustomWording(call, wording, comparison, distance, printed.text);
    else addError(call, leftOutError('patterns', 'invalid-format', 'A wording'));
  }
  if (!builtIn && custom?.text === undefined)
    addError(call, missingIntlError('RelativeTimeFormat'));
  if (!custom) return printed;
  // A wording sees the kit's text, and what it read decides even when it keeps that.
  const chosen =
    custom.text === undefined ? printed : madeFrom(decorateCustom(custom.text), printed);
  return { ...chosen, zoneUse: chosenBy(chosen.zoneUse, custom.zoneUse) };
}

function printCustomWording(
  call: WordingCall,
  wording: NonNullable<WordingCall['options']['wording']>,
  comparison: Comparison,
  { count, unit }: Distance,
  text: string,
): CustomWords | undefined {
  // Whether it truncates or rounds, it is likely to change on a half minute of distance; within a
  // minute of the time, on any second.
  const { time, now } = comparison;
  const size = Math.abs(time.epochMilliseconds - now.epochMilliseconds);
  const step = call.options.precision === 'second' || size <= MINUTE ? SECOND : 30 * SECOND;
  expireAtDistance(comparison, size - (size % step));
  expireAtDistance(comparison, size - (size % step) + step);

  try {
    const then = toZonedTime(call, time, call.locale, text);
    const present = toZonedTime(call, now, call.locale);
    const result = wording(then.t, present.t, { count: count || 0, unit, text });
    return {
      text: result === undefined ? result : requireText(result),
      zoneUse: chosenBy(zoneUseOf(time, then.shownFields), zoneUseOf(now, present.shownFields)),
    };
  } catch (error) {
    addError(call, formatError(wording, error));
  }
}
