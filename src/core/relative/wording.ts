// The `wording` option: an app's own function that replaces the kit's words.

import { addError } from '../base/errors.js';
import { MINUTE, SECOND } from '../base/gregorian.js';
import { requireText } from '../base/guards.js';
import { chosenByFields, madeFrom } from '../format/printed.js';
import { formatError } from '../format/with-format.js';
import { toZonedTime } from '../format/zoned-time.js';
import type { RelativeOptions } from '../types/relative-options.js';
import type { WordingPrinter } from './choose-words.js';
import { type Comparison, expireAt, expireAtDistance } from './comparison.js';

export const printWording: WordingPrinter['printWording'] = (
  call,
  comparison,
  { count, unit },
  builtIn,
  keepBuiltIn,
  decorate = String,
) => {
  const { wording, precision } = call.options;
  const { time, now } = comparison;
  expireWording(comparison, precision);
  try {
    const then = toZonedTime(call, time, call.locale);
    const present = toZonedTime(call, now, call.locale);
    const result = wording!(then.t, present.t, { count: count || 0, unit, text: builtIn.text });
    const words =
      result === undefined ? keepBuiltIn() : madeFrom(decorate(requireText(result)), builtIn);
    // The fields that the wording read have decided the text, even if it kept the built-in one.
    return chosenByFields(chosenByFields(words, time, then.shownFields), now, present.shownFields);
  } catch (error) {
    addError(call, formatError(wording, error));
    return keepBuiltIn();
  }
};

/**
 * The kit cannot know when a wording's text will change. One that truncates or rounds is likely to change
 * on a half minute of distance, so it is called again then, and each second within a minute of the time.
 */
function expireWording(comparison: Comparison, precision: RelativeOptions['precision']): void {
  const distance = Math.abs(comparison.time.epochMilliseconds - comparison.now.epochMilliseconds);
  const interval = precision === 'second' || distance <= MINUTE ? SECOND : 30 * SECOND;
  // A time that `tense` has moved is the present, whose fields the wording may print.
  if (comparison.unclamped) expireAt(comparison, comparison.now.epochMilliseconds + interval);
  expireAtDistance(comparison, distance - (distance % interval));
  expireAtDistance(comparison, distance - (distance % interval) + interval);
}
