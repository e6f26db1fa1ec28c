import { DAY } from '../base/gregorian.js';
import type { FormattedText, TextFunction } from '../format/formatted-text.js';
import { withPreset } from '../presets/presets.js';
import { presentInZoneOf, withNowOption, withValidity } from '../relative/present.js';
import { withErrorReporting } from '../settings/call.js';
import { checkOption, type OptionChecks } from '../settings/options.js';
import type { CountdownOptions, OnEndOption } from '../types/duration-options.js';
import { fixedLength, type UnitCounts } from '../value/duration/units.js';
import { DURATION_PRESETS } from './options.js';
import type { Rounded } from './round.js';
import { printSpan, readEnd, toSpanText } from './span-text.js';

export interface CountdownText extends FormattedText {
  /** The counts that the text shows, with weeks, months and years counted as days. */
  left: UnitCounts;
  hasEnded: boolean;
}

// It is not among the checks of presets, since only a component or a hook calls it.
const ON_END_CHECKS: OptionChecks<OnEndOption> = {
  onEnd: (onEnd) => (typeof onEnd === 'function' ? undefined : 'cannot be onEnd. Give a function.'),
};

export const formatCountdown: TextFunction<CountdownOptions & OnEndOption, CountdownText> = (
  settings,
  input,
  options,
) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withNowOption(withPreset(given, DURATION_PRESETS));
    checkOption(call, ON_END_CHECKS, 'onEnd', options.onEnd);
    const to = readEnd(call, input);
    if (call.settings.absoluteOnly) return;
    const present = presentInZoneOf(call, to);
    const ends = { from: present, to, present, isCountdown: true };
    const { span, rounded, printed, validUntil } = printSpan(call, ends);
    const hasEnded = span.milliseconds <= 0;
    const { endText } = call.options;
    const shown = hasEnded && endText != null ? { ...printed, text: endText } : printed;

    const until = hasEnded ? undefined : Math.min(validUntil, to.epochMilliseconds);
    const formatted = withValidity(call, toSpanText(call, shown, rounded), present, until);
    if (hasEnded) formatted.endedAt = to.epochMilliseconds;
    else formatted.endsAt = to.epochMilliseconds;
    return Object.assign(formatted, { hasEnded, left: inDaysAndBelow(rounded) });
  });

function inDaysAndBelow({ counts, milliseconds }: Rounded): UnitCounts {
  const [, , weeks, days, ...time] = counts;
  // A change of the clocks makes a month an hour longer or shorter than its days, so this rounds.
  const daysOfMonths = Math.round((milliseconds - fixedLength(counts)) / DAY);
  return [0, 0, 0, daysOfMonths + weeks * 7 + days, ...time];
}
