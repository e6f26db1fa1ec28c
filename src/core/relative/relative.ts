// To add an option for the words, put it in RelativeWordOptions and WORD_CHECKS; for one that a step
// cannot have, in RelativeOptions and RELATIVE_CHECKS. It is then a prop that stays off the DOM, and
// an option of presets, the hook and the formatter. Read it from call.options.
import { withAttributes } from '../date/attributes.js';
import { MONTH_AND_DAY } from '../format/built-in.js';
import type { FormattedText, TextFunction } from '../format/formatted-text.js';
import { printValue } from '../format/print.js';
import { plainText, type Printed, withCapital } from '../format/printed.js';
import { RELATIVE_UNITS } from '../locale/units.js';
import { checkSteps, readLimit } from '../presets/check-steps.js';
import { checkPresetName, type PresetTable, withPreset } from '../presets/presets.js';
import { type FormatCall, withErrorReporting, withOptions } from '../settings/call.js';
import {
  checkBoolean,
  FORMAT_CHECKS,
  oneOf,
  type OptionChecks,
  someOf,
} from '../settings/options.js';
import type { FormatDefinition } from '../types/formats.js';
import type { LiveOption } from '../types/options.js';
import type { RelativeOptions, RelativeWordOptions } from '../types/relative-options.js';
import type { Duration } from '../types/values.js';
import { placeValue } from '../value/place.js';
import { readValue } from '../value/read.js';
import type { Value } from '../value/value.js';
import { compareWithPresent, type Comparison } from './comparison.js';
import { measureDistance } from './distance.js';
import { chooseDisplay, type TimestampRule } from './rule.js';
import { printStep, ruleOf, SHARED_WORD_CHECKS, STEP_FIELD_CHECKS } from './steps.js';
import { absoluteText, comparedText } from './timestamp-text.js';
import { chooseWords } from './wording.js';
import { wordsForDistance } from './words.js';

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

export interface RelativeText extends FormattedText {
  /** For the kit's own words in the viewer's zone: what they were worked out from. */
  builtInWords?: { rule: TimestampRule<FormatDefinition, Duration>; comparison: Comparison };
}

export const formatRelative: TextFunction<RelativeOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withPreset(given, RELATIVE_PRESETS);
    const value = readValue(call, input);
    return withAttributes(call, value, printRelativeTime(call, value), 'default');
  });

export function relativeRule(
  call: FormatCall<RelativeOptions>,
): TimestampRule<FormatDefinition, Duration> {
  return ruleOf(call, call.options, STEP_CHECKS);
}

function printRelativeTime(base: FormatCall<RelativeOptions>, value: Value): FormattedText {
  if (base.settings.absoluteOnly) return absoluteText(base, value);

  const time = placeValue(base, value);
  const rule = relativeRule(base);
  const { step, comparison, kind } = chooseDisplay(rule, compareWithPresent(base, time));
  const call = withOptions(base, step?.options);

  let printed: Printed;
  if (kind === 'words') printed = printDistance(call, comparison);
  else if (kind === 'step') printed = printStep(call, step!, comparison);
  else
    printed = printValue(call, 'date', comparison.time.value, call.options.format, comparison.time);
  if (call.options.capitalize) printed = withCapital(printed, call.locale.tag);

  const formatted: RelativeText = comparedText(call, printed, time, comparison);
  if (formatted.zoneUse && kind === 'words' && !call.options.wording)
    formatted.builtInWords = { rule, comparison };
  return formatted;
}

function printDistance(call: FormatCall<RelativeOptions>, comparison: Comparison): Printed {
  const distance = measureDistance(comparison, call.options);
  const text = wordsForDistance(call.locale.tag, distance, call.options);
  return chooseWords(call, comparison, distance, text === undefined ? text : plainText(text));
}
