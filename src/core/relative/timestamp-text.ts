import { isMissing } from '../base/guards.js';
import { type FormattedText, toFormattedText } from '../format/formatted-text.js';
import { printValue } from '../format/print.js';
import { type Printed, withCapital } from '../format/printed.js';
import type { FormatCall } from '../settings/call.js';
import type { LiveOption } from '../types/options.js';
import type { SharedWordOptions } from '../types/relative-options.js';
import type { PlacedTime } from '../value/place.js';
import type { Value } from '../value/value.js';
import { chosenByComparison, type Comparison } from './comparison.js';

/** Where the clock may not be read, the date stands in for relative and calendar words. */
export function absoluteText(call: FormatCall<SharedWordOptions>, value: Value): FormattedText {
  const date = printValue(call, 'date', value, call.options.format);
  const printed = call.options.capitalize ? withCapital(date, call.locale.tag) : date;
  const formatted = toFormattedText(call, printed);
  formatted.usesClock = true;
  return formatted;
}

/** Text that was chosen by comparing a time with the present, and holds as long as that does. */
export function comparedText(
  call: FormatCall<LiveOption>,
  printed: Printed,
  time: PlacedTime,
  comparison: Comparison,
): FormattedText {
  const formatted = toFormattedText(call, chosenByComparison(printed, time, comparison));
  return withValidity(call, formatted, comparison.now, comparison.validUntil);
}

/** Marks new text as being about the present, and, if it is live, says until when it holds. */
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
