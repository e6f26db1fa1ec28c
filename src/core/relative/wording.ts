import { addError } from '../base/errors.js';
import { MINUTE, SECOND } from '../base/gregorian.js';
import { requireText } from '../base/guards.js';
import { leftOutError } from '../base/optional-parts.js';
import { printValue, withUtcLabel } from '../format/print.js';
import { chosenByFields, madeFrom, plainText, type Printed } from '../format/printed.js';
import { formatError } from '../format/with-format.js';
import { toZonedTime } from '../format/zoned-time.js';
import { missingIntlError } from '../locale/intl-objects.js';
import type { FormatCall } from '../settings/call.js';
import type { RelativeOptions, SharedWordOptions } from '../types/relative-options.js';
import { type Comparison, expireAtDistance } from './comparison.js';
import type { Distance } from './distance.js';

type WordingCall = FormatCall<SharedWordOptions & Pick<RelativeOptions, 'precision' | 'locale'>>;

/**
 * The app's wording if it has one for this time, else the kit's own words. Where the runtime could
 * not print those, the date stands in.
 */
export function chooseWords(
  call: WordingCall,
  comparison: Comparison,
  distance: Distance,
  builtIn: Printed | undefined,
  isFollowedByTime: boolean = false,
): Printed {
  const { wording, format } = call.options;
  const printed = builtIn ?? printValue(call, 'date', comparison.time.value, format);
  let custom: CustomWords | undefined;
  if (wording) {
    if (typeof DATELINE_WITHOUT_PATTERNS === 'undefined')
      custom = printCustomWording(call, wording, comparison, distance, printed, isFollowedByTime);
    else addError(call, leftOutError('patterns', 'invalid-format', 'A wording'));
  }
  if (!builtIn && !custom?.hasOwnText) addError(call, missingIntlError('RelativeTimeFormat'));
  return custom?.printed ?? printed;
}

interface CustomWords {
  printed: Printed;
  /** It is `false` if the wording returned `undefined`, and so kept the built-in text. */
  hasOwnText: boolean;
}

function printCustomWording(
  call: WordingCall,
  wording: NonNullable<WordingCall['options']['wording']>,
  comparison: Comparison,
  { count, unit }: Distance,
  builtIn: Printed,
  isFollowedByTime: boolean,
): CustomWords | undefined {
  // Whether it truncates or rounds, it is likely to change on a half minute of distance; within a
  // minute of the time, on any second.
  const { time, now } = comparison;
  const size = Math.abs(time.epochMilliseconds - now.epochMilliseconds);
  const step = call.options.precision === 'second' || size <= MINUTE ? SECOND : 30 * SECOND;
  expireAtDistance(comparison, size - (size % step));
  expireAtDistance(comparison, size - (size % step) + step);

  try {
    const { text } = builtIn;
    const then = toZonedTime(call, time, call.locale, text);
    const present = toZonedTime(call, now, call.locale);
    const result = wording(then.t, present.t, { count: count || 0, unit, text });
    const hasOwnText = result !== undefined;
    let printed = builtIn;
    if (hasOwnText) {
      const own = plainText(requireText(result));
      printed = madeFrom((isFollowedByTime ? withUtcLabel(own, time) : own).text, builtIn);
    }
    // The fields that the wording read decided the text, even if it kept the built-in one.
    printed = chosenByFields(printed, time, then.shownFields);
    return { printed: chosenByFields(printed, now, present.shownFields), hasOwnText };
  } catch (error) {
    addError(call, formatError(wording, error));
  }
}
