import { isMissing } from '../base/empty.js';
import { DAY } from '../base/gregorian.js';
import { fixedLength } from '../duration/balance.js';
import { htmlDuration } from '../duration/html.js';
import type { Rounded } from '../duration/round.js';
import { type Counts, UNITS } from '../duration/units.js';
import { chosenBy } from '../format/combine.js';
import {
  type FormattedText,
  type TextFunction,
  toFormattedText,
} from '../format/formatted-text.js';
import type { Printed } from '../format/printed.js';
import { LENGTH_STEP_CHECKS } from '../presets/length-steps.js';
import { type PresetTable, withPreset } from '../presets/presets.js';
import { type Comparison, endBy, zoneUseOfComparison } from '../relative/comparison.js';
import { chooseWords } from '../relative/custom-wording.js';
import { measure } from '../relative/distance.js';
import { heldUntil } from '../relative/finish.js';
import { presentBeside, requireDay } from '../relative/present.js';
import { type FormatCall, withErrorReporting, withOptions } from '../settings/call.js';
import {
  checkBoolean,
  checkedElsewhere,
  checkText,
  type OptionChecks,
  someOf,
} from '../settings/options.js';
import { showSpan } from '../span/show.js';
import type { LiveOption } from '../types/options.js';
import type { CountdownOptions, ElapsedOptions, SpanOptions } from '../types/span-options.js';
import type { DateValue } from '../types/values.js';
import { place, type PlacedTime } from '../value/place.js';
import { readValue } from '../value/read.js';
import { afterTheEnd } from '../value/value.js';
import { DURATION_CHECKS, DURATION_PRESETS, LAYOUT_CHECKS } from './duration.js';

const SPAN_CHECKS: OptionChecks<SpanOptions & LiveOption> = {
  ...DURATION_CHECKS,
  units: someOf(UNITS),
  live: checkBoolean,
};

const STEP_CHECKS = { ...LENGTH_STEP_CHECKS, ...LAYOUT_CHECKS, units: SPAN_CHECKS.units };

export interface ElapsedUntil extends ElapsedOptions {
  /** With none, the time runs to the present. */
  end?: DateValue;
}

export const ELAPSED_CHECKS: OptionChecks<ElapsedUntil & LiveOption> = {
  ...SPAN_CHECKS,
  wording: checkedElsewhere,
  end: checkedElsewhere,
};

export const COUNTDOWN_CHECKS: OptionChecks<CountdownOptions & LiveOption> = {
  ...SPAN_CHECKS,
  endText: checkText,
};

const SPAN_PRESETS: PresetTable = {
  ...DURATION_PRESETS,
  cacheName: 'span',
  checks: { ...COUNTDOWN_CHECKS, wording: checkedElsewhere },
};

function readEnd(call: FormatCall, input: unknown): PlacedTime {
  const value = readValue(call, input);
  requireDay(value);
  return place(call, value);
}

function toSpanText(call: FormatCall, printed: Printed, { counts }: Rounded): FormattedText {
  const formatted = toFormattedText(call, printed);
  if (!call.settings.textOnly) formatted.dateTime = htmlDuration(counts);
  return formatted;
}

export const formatElapsed: TextFunction<ElapsedUntil> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withPreset(given, SPAN_PRESETS);
    const { end, wording } = call.options;
    const from = readEnd(call, input);
    if (isMissing(end) && settings.absoluteOnly) return;
    const present = isMissing(end) ? presentBeside(call, from) : undefined;
    const to = present?.now ?? readEnd(call, end);
    const ends = { from, to, present, isCountdown: false };
    const { span, rounded, printed, validUntil } = showSpan(call, STEP_CHECKS, ends);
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

export interface CountdownText extends FormattedText {
  /** The time that the text shows, in its own units. Weeks, months and years are counted as days. */
  left: Counts;
  hasEnded: boolean;
}

export const formatCountdown: TextFunction<CountdownOptions, CountdownText> = (
  settings,
  input,
  options,
) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withPreset(given, SPAN_PRESETS);
    const to = readEnd(call, input);
    if (settings.absoluteOnly) return;
    const present = presentBeside(call, to);
    const ends = { from: present.now, to, present, isCountdown: true };
    const { span, rounded, printed, validUntil } = showSpan(call, STEP_CHECKS, ends);
    const hasEnded = span.milliseconds <= 0;
    const { endText } = call.options;
    const shown = hasEnded && endText != null ? { ...printed, text: endText } : printed;

    const endsAt = hasEnded ? undefined : to.epochMilliseconds;
    const until = hasEnded ? undefined : Math.min(validUntil, to.epochMilliseconds);
    const formatted = heldUntil(call, toSpanText(call, shown, rounded), present.now, until);
    return Object.assign(formatted, { endsAt, hasEnded, left: inDaysAndBelow(rounded) });
  });

function inDaysAndBelow({ counts, milliseconds }: Rounded): Counts {
  const [, , weeks, days, ...time] = counts;
  // A change of the clocks makes a month an hour more or less than its days.
  const daysOfMonths = Math.round((milliseconds - fixedLength(counts)) / DAY);
  return [0, 0, 0, daysOfMonths + weeks * 7 + days, ...time];
}
