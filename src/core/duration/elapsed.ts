import { getOwn, isMissing, isRecord } from '../base/guards.js';
import type { TextFunction } from '../format/formatted-text.js';
import type { Printed } from '../format/printed.js';
import { withPreset } from '../presets/presets.js';
import { chosenByComparison, type Comparison, expireAt } from '../relative/comparison.js';
import { measureDistance } from '../relative/distance.js';
import { presentInZoneOf, withNowOption, withValidity } from '../relative/present.js';
import { chooseWords } from '../relative/choose-words.js';
import { type FormatCall, withErrorReporting } from '../settings/call.js';
import type { ElapsedOptions } from '../types/duration-options.js';
import type { DateValue } from '../types/values.js';
import { reversedEndsError } from '../value/value.js';
import { DURATION_PRESETS, ELAPSED_CHECKS } from './options.js';
import { printSpan, readEnd, toSpanText } from './span-text.js';

export interface ElapsedOptionsWithEnd extends ElapsedOptions {
  /**
   * The later moment. If it is missing, the time runs to the present and the text ticks.
   * @default the present
   */
  end?: DateValue;
}

export const formatElapsed: TextFunction<ElapsedOptionsWithEnd> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withNowOption(withPreset(given, DURATION_PRESETS));
    const { end, wording } = call.options;
    const from = readEnd(call, input);
    if (isMissing(end) && call.settings.absoluteOnly) return;
    const present = isMissing(end) ? presentInZoneOf(call, from) : undefined;
    const to = present ?? readEnd(call, end);
    const ends = { from, to, present, isCountdown: false };
    const { span, rounded, printed, validUntil } = printSpan(call, ends);
    if (!present && span.milliseconds < 0) throw reversedEndsError(input, end);

    // A wording cannot describe a start that is still to come, and it would call zero days "today".
    const usesWording = wording && span.milliseconds >= (span.counting === 'dates' ? 1 : 0);
    const comparison = { time: from, now: to, validUntil, toNearestLimit: Infinity };
    const shown = usesWording ? printWithWording(call, comparison, printed) : printed;
    const formatted = toSpanText(call, shown, rounded);
    if (!present) return formatted;
    // A wording takes over at the start itself, before any unit has passed.
    if (wording) expireAt(comparison, from.epochMilliseconds);
    return withValidity(call, formatted, to, comparison.validUntil);
  });

/** The formatter's method, which also takes options in place of the end: `elapsed(start, { now })`. */
export const formatElapsedCall: typeof formatElapsed = (settings, input, options) => {
  const end = options.end as object;
  // Every key must be an option, because a value such as `{ dateTime, timeZone }` has some that are.
  // `dateOrder` comes with a spread of `useDateSettings`. And `{}` stays a bad end, since it is what some
  // serializers make of a Date.
  const names = isRecord(end) ? Object.keys(end) : [];
  const isOptions =
    names.length > 0 && names.every((name) => name === 'dateOrder' || getOwn(ELAPSED_CHECKS, name));
  return formatElapsed(settings, input, isOptions ? { ...options, end: null, ...end } : options);
};

function printWithWording(
  call: FormatCall<ElapsedOptions>,
  comparison: Comparison,
  builtIn: Printed,
): Printed {
  // A duration's `format` is no date format, so the wording must not see it.
  const bare = { ...call, options: { ...call.options, format: undefined, suffix: false } };
  const words = chooseWords(bare, comparison, measureDistance(comparison, {}), builtIn);
  return chosenByComparison(words, comparison.time, comparison);
}
