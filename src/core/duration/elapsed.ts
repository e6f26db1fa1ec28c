import { isMissing } from '../base/guards.js';
import type { TextFunction } from '../format/formatted-text.js';
import { chosenBy, type Printed } from '../format/printed.js';
import { withPreset } from '../presets/presets.js';
import { type Comparison, endBy, zoneUseOfComparison } from '../relative/comparison.js';
import { measure } from '../relative/distance.js';
import { presentBeside } from '../relative/present.js';
import { heldUntil } from '../relative/timestamp-text.js';
import { chooseWords } from '../relative/wording.js';
import { type FormatCall, withErrorReporting, withOptions } from '../settings/call.js';
import { checkedElsewhere, type OptionChecks } from '../settings/options.js';
import type { ElapsedOptions } from '../types/duration-options.js';
import type { LiveOption } from '../types/options.js';
import type { DateValue } from '../types/values.js';
import { afterTheEnd } from '../value/value.js';
import { SPAN_CHECKS, SPAN_PRESETS } from './span-options.js';
import { readEnd, showSpan, toSpanText } from './span-text.js';

export interface ElapsedUntil extends ElapsedOptions {
  /** With none, the time runs to the present. */
  end?: DateValue;
}

export const ELAPSED_CHECKS: OptionChecks<ElapsedUntil & LiveOption> = {
  ...SPAN_CHECKS,
  wording: checkedElsewhere,
  end: checkedElsewhere,
};

export const formatElapsed: TextFunction<ElapsedUntil> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withPreset(given, SPAN_PRESETS);
    const { end, wording } = call.options;
    const from = readEnd(call, input);
    if (isMissing(end) && settings.absoluteOnly) return;
    const present = isMissing(end) ? presentBeside(call, from) : undefined;
    const to = present?.now ?? readEnd(call, end);
    const ends = { from, to, present, isCountdown: false };
    const { span, rounded, printed, validUntil } = showSpan(call, ends);
    if (!present && span.milliseconds < 0) throw afterTheEnd(input, end);

    // A wording has no words for a start that is still to come, and would call no days "today".
    const isWorded = wording && span.milliseconds >= (span.counting === 'dates' ? 1 : 0);
    const comparison = { time: from, now: to, validUntil, leeway: Infinity };
    const formatted = toSpanText(
      call,
      isWorded ? inWords(call, comparison, printed) : printed,
      rounded,
    );
    if (!present) return formatted;
    // A wording starts at the start, before any unit has passed.
    if (wording) endBy(comparison, from.epochMilliseconds);
    return heldUntil(call, formatted, to, comparison.validUntil);
  });

function inWords(call: FormatCall<ElapsedOptions>, comparison: Comparison, own: Printed): Printed {
  const bare = withOptions(call, { suffix: false });
  const words = chooseWords(bare, comparison, measure(comparison, {}), own);
  return {
    ...words,
    zoneUse: chosenBy(words.zoneUse, zoneUseOfComparison(comparison.time, comparison)),
  };
}
