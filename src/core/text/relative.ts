// To add an option for the words, put it in RelativeWordOptions and WORD_CHECKS; for one that a step
// cannot have, in RelativeOptions and RELATIVE_CHECKS. It is then a prop that stays off the DOM, and
// an option of presets, the hook and the formatter. Read it from call.options.
import { MONTH_AND_DAY } from '../format/built-in.js';
import { plainText } from '../format/combine.js';
import type { FormattedText, TextFunction } from '../format/formatted-text.js';
import { printValue } from '../format/print.js';
import type { Printed } from '../format/printed.js';
import { readLimit } from '../presets/limit.js';
import { checkPresetName, type PresetTable, withPreset } from '../presets/presets.js';
import { checkSteps, findStep } from '../presets/steps.js';
import { compareWithPresent, type Comparison, inTense } from '../relative/comparison.js';
import { chooseWords } from '../relative/custom-wording.js';
import { type Distance, measure, RELATIVE_UNITS } from '../relative/distance.js';
import { absoluteText, comparedText, withCapital } from '../relative/finish.js';
import { type PhraseForm, printIntlPhrase } from '../relative/intl-phrases.js';
import { holdsFor, printStep, STEP_FIELD_CHECKS } from '../relative/steps.js';
import { isWithin } from '../relative/within.js';
import { SHARED_WORD_CHECKS } from '../relative/word-options.js';
import { type FormatCall, withErrorReporting, withOptions } from '../settings/call.js';
import {
  checkBoolean,
  FORMAT_CHECKS,
  oneOf,
  type OptionChecks,
  someOf,
} from '../settings/options.js';
import type { LiveOption } from '../types/options.js';
import type { RelativeOptions, RelativeWordOptions } from '../types/relative-options.js';
import { place } from '../value/place.js';
import { readValue } from '../value/read.js';
import type { Value } from '../value/value.js';
import { withAttributes } from './attributes.js';

const WORD_CHECKS: OptionChecks<RelativeWordOptions> = {
  ...SHARED_WORD_CHECKS,
  width: oneOf('long', 'short', 'narrow'),
  numeric: oneOf('auto', 'always'),
  precision: oneOf('minute', 'second'),
  threshold: (limit) =>
    readLimit(limit) ? undefined : 'is not a threshold. Give one like { days: 7 }.',
  suffix: checkBoolean,
  tense: oneOf('past', 'future'),
  rounding: oneOf('calendar', 'down', 'nearest', 'up'),
  units: someOf(RELATIVE_UNITS),
};

const STEP_CHECKS = { ...STEP_FIELD_CHECKS, ...WORD_CHECKS };

export const RELATIVE_CHECKS: OptionChecks<RelativeOptions & LiveOption> = {
  ...FORMAT_CHECKS,
  ...WORD_CHECKS,
  preset: checkPresetName,
  steps: checkSteps,
  live: checkBoolean,
};

export const RELATIVE_PRESETS: PresetTable = {
  name: 'relative',
  checks: RELATIVE_CHECKS,
  builtIn: {
    default: {},
    compact: {
      width: 'narrow',
      suffix: false,
      rounding: 'down',
      precision: 'minute',
      // When the clocks go back, six calendar days can be over 168 hours.
      units: ['second', 'minute', 'hour', 'day'],
      steps: [{ within: { days: 7 } }, { within: 'year', date: MONTH_AND_DAY }, { date: 'medium' }],
    } satisfies RelativeOptions,
  },
};

export const formatRelative: TextFunction<RelativeOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withPreset(given, RELATIVE_PRESETS);
    const value = readValue(call, input);
    return withAttributes(call, value, printRelativeTime(call, value), 'default');
  });

function printRelativeTime(base: FormatCall<RelativeOptions>, value: Value): FormattedText {
  if (base.settings.absoluteOnly) return absoluteText(base, value);

  const time = place(base, value);
  const beforeStep = inTense(compareWithPresent(base, time), base.options.tense);
  const step = findStep<RelativeWordOptions>(base, base.options.steps, STEP_CHECKS, (each) =>
    holdsFor(base, beforeStep, each),
  );
  const call = withOptions(base, step?.options);
  const comparison = inTense(beforeStep, step?.options?.tense);

  let printed = step && printStep(call, step, comparison);
  // A step that holds decides, so only its own threshold applies.
  const threshold = (step ? step.options : call.options)?.threshold;
  if (threshold && !isWithin(comparison, readLimit(threshold)!)) {
    printed ??= printValue(
      call,
      'date',
      comparison.time.value,
      call.options.format,
      comparison.time,
    );
  }
  printed ??= printDistance(call, comparison);
  if (call.options.capitalize) printed = withCapital(call, printed);
  return comparedText(call, printed, time, comparison);
}

function printDistance(call: FormatCall<RelativeOptions>, comparison: Comparison): Printed {
  const { width } = call.options;
  const distance = measure(comparison, call.options);
  const form = formOf(distance, call.options);
  const text = printIntlPhrase(call.locale.tag, distance.count, distance.unit, form, width);
  return chooseWords(call, comparison, distance, text === undefined ? text : plainText(text));
}

function formOf(
  { count, unit, isPresent }: Distance,
  { suffix, tense, numeric, rounding }: RelativeOptions,
): PhraseForm {
  if (isPresent) return 'word';
  // Without its "in", a time ahead would pass for one behind.
  if (suffix === false) return count > 0 && tense !== 'future' ? 'number' : 'bare';
  // "last year" would be false of 23 months ago, and "yesterday" of some elapsed days.
  const isCalendarDay = unit === 'day' && (rounding ?? 'calendar') === 'calendar';
  return isCalendarDay && numeric !== 'always' ? 'word' : 'number';
}
