// Relative time: "5 minutes ago".

import { withAttributes } from '../date/attributes.js';
import { MONTH_AND_DAY } from '../format/built-in.js';
import type { TextFunction } from '../format/formatted-text.js';
import { plainText, type Printed } from '../format/printed.js';
import { RELATIVE_UNITS } from '../locale/units.js';
import { readLimit } from '../presets/check-steps.js';
import { type PresetTable, withPreset } from '../presets/presets.js';
import { type FormatCall, withErrorReporting } from '../settings/call.js';
import {
  checkBoolean,
  FORMAT_CHECKS,
  oneOf,
  type OptionChecks,
  someOf,
} from '../settings/options.js';
import type { LiveOption } from '../types/options.js';
import type { RelativeOptions, RelativeWordOptions } from '../types/relative-options.js';
import { readValue } from '../value/read.js';
import type { Comparison } from './comparison.js';
import { measureDistance } from './distance.js';
import {
  type FormatterRule,
  ruleOf,
  SHARED_WORD_CHECKS,
  STEP_FIELD_CHECKS,
  TIMESTAMP_CHECKS,
} from './options.js';
import { withNowOption } from './present.js';
import { printTimestamp } from './timestamp-text.js';
import { chooseWords } from './choose-words.js';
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
  ...TIMESTAMP_CHECKS,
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
      // It has no weeks: when the clocks go back, six calendar days can be more than 168 hours.
      units: ['second', 'minute', 'hour', 'day'],
      steps: [{ within: { days: 7 } }, { within: 'year', date: MONTH_AND_DAY }, { date: 'medium' }],
    } satisfies RelativeOptions,
  },
};

export const formatRelative: TextFunction<RelativeOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withNowOption(withPreset(given, RELATIVE_PRESETS));
    const value = readValue(call, input);
    const formatted = printTimestamp(call, value, relativeRule, printDistance);
    return withAttributes(call, value, formatted, 'default');
  });

export function relativeRule(call: FormatCall<RelativeOptions>): FormatterRule {
  return ruleOf(call, call.options, STEP_CHECKS);
}

function printDistance(call: FormatCall<RelativeOptions>, comparison: Comparison): Printed {
  const distance = measureDistance(comparison, call.options);
  const text = wordsForDistance(call.locale.tag, distance, call.options);
  return chooseWords(call, comparison, distance, text === undefined ? text : plainText(text));
}
