// The `wording` option: an app's own function that replaces the kit's words.

import { addError } from '../base/errors.js';
import { MINUTE, SECOND } from '../base/gregorian.js';
import { requireText } from '../base/guards.js';
import { leftOutError } from '../base/optional-parts.js';
import { printValue } from '../format/print.js';
import { chosenByFields, madeFrom, type Printed } from '../format/printed.js';
import { formatError } from '../format/with-format.js';
import { toZonedTime } from '../format/zoned-time.js';
import { missingIntlError } from '../locale/intl-objects.js';
import type { FormatCall } from '../settings/call.js';
import type { RelativeOptions, SharedWordOptions } from '../types/relative-options.js';
import { type Comparison, expireAtDistance } from './comparison.js';
import type { Distance } from './distance.js';

type WordingCall = FormatCall<SharedWordOptions & Pick<RelativeOptions, 'precision' | 'locale'>>;

/**
 * Returns the text of the app's wording, or else the kit's `builtIn` words. Those are `undefined` in a
 * runtime with no Intl.RelativeTimeFormat, and then the date stands in for them.
 */
export function chooseWords(
  call: WordingCall,
  comparison: Comparison,
  { count, unit }: Distance,
  builtIn: Printed | undefined,
  decorateCustom: (text: string) => string = String,
): Printed {
  const { wording, format, precision } = call.options;
  const { time, now, unclamped = time } = comparison;
  const printed = builtIn ?? printValue(call, 'date', unclamped.value, format);
  function keepBuiltIn(): Printed {
    if (!builtIn) addError(call, missingIntlError('RelativeTimeFormat'));
    return printed;
  }

  if (!wording) return keepBuiltIn();
  if (typeof DATELINE_WITHOUT_PATTERNS === 'undefined') {
    expireWording(comparison, precision);
    try {
      const { text } = printed;
      const then = toZonedTime(call, time, call.locale, text);
      const present = toZonedTime(call, now, call.locale);
      const result = wording(then.t, present.t, { count: count || 0, unit, text });
      const words =
        result === undefined
          ? keepBuiltIn()
          : madeFrom(decorateCustom(requireText(result)), printed);
      // The fields that the wording read have decided the text, even if it kept the built-in one.
      return chosenByFields(
        chosenByFields(words, time, then.shownFields),
        now,
        present.shownFields,
      );
    } catch (error) {
      addError(call, formatError(wording, error));
    }
  } else addError(call, leftOutError('patterns', 'invalid-format', 'A wording'));
  return keepBuiltIn();
}

/**
 * The kit cannot know when a wording's text will change. One that truncates or rounds is likely to change
 * on a half minute of distance, so it is called again then, and each second within a minute of the time.
 */
function expireWording(comparison: Comparison, precision: RelativeOptions['precision']): void {
  const distance = Math.abs(comparison.time.epochMilliseconds - comparison.now.epochMilliseconds);
  const interval = precision === 'second' || distance <= MINUTE ? SECOND : 30 * SECOND;
  expireAtDistance(comparison, distance - (distance % interval));
  expireAtDistance(comparison, distance - (distance % interval) + interval);
}
