// Durations. Every length of time, also that of `ElapsedTime` and `Countdown`, goes through three
// stages: plan.ts decides what the options mean, round.ts rounds and trims, and print.ts prints.

import { isText } from '../base/guards.js';
import { type TextFunction, toFormattedText } from '../format/formatted-text.js';
import { plainText } from '../format/printed.js';
import { checkSteps } from '../presets/check-steps.js';
import { checkPresetName, type PresetTable, withPreset } from '../presets/presets.js';
import { type FormatCall, withErrorReporting, withOptions } from '../settings/call.js';
import {
  checkBoolean,
  checkedWhereUsed,
  checkText,
  FORMAT_CHECKS,
  oneOf,
  type OptionChecks,
  someOf,
} from '../settings/options.js';
import type { DurationLayout, DurationOptions } from '../types/duration-options.js';
import { type ParsedDuration, readDuration } from '../value/duration/read.js';
import { FIXED_LENGTHS } from '../value/duration/units.js';
import { checkLengthPattern } from './pattern.js';
import { planDuration } from './plan.js';
import { htmlDuration, printLength } from './print.js';
import { roundAndTrim } from './round.js';
import { findLengthStep, LENGTH_STEP_CHECKS } from './steps.js';

export const DURATION_LAYOUT_CHECKS: OptionChecks<DurationLayout> = {
  width: oneOf('long', 'short', 'narrow', 'digital'),
  maxUnits: (count) => ((count as number) >= 1 ? undefined : 'cannot be maxUnits. Give 1 or more.'),
  rounding: oneOf('down', 'nearest', 'up'),
  fractionDigits: (count) =>
    /^\d$/.test(`${count}`) && !isText(count)
      ? undefined
      : 'cannot be fractionDigits. Give a whole number from 0 to 9.',
  keepZeros: checkBoolean,
  units: someOf(Object.keys(FIXED_LENGTHS)),
  format: checkLengthPattern,
  separator: checkText,
};

const STEP_CHECKS = { ...LENGTH_STEP_CHECKS, ...DURATION_LAYOUT_CHECKS };

export const DURATION_CHECKS: OptionChecks<DurationOptions> = {
  ...FORMAT_CHECKS,
  ...DURATION_LAYOUT_CHECKS,
  preset: checkPresetName,
  steps: checkSteps,
};

export const DURATION_PRESETS: PresetTable = {
  name: 'duration',
  // `ElapsedTime` and `Countdown` share these presets. Each component ignores the others' options.
  checks: {
    ...DURATION_CHECKS,
    live: checkBoolean,
    now: checkedWhereUsed,
    endText: checkText,
    wording: checkedWhereUsed,
  },
  builtIn: {
    default: {},
    clock: { width: 'digital', units: ['hour', 'minute', 'second'] } satisfies DurationOptions,
  },
};

export const formatDuration: TextFunction<DurationOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (given) => {
    const base = withPreset(given, DURATION_PRESETS);
    const parsed = readDuration(input);
    const step = findLengthStep(base, STEP_CHECKS, (each) => planDuration(each, parsed));
    const call = withOptions(base, step?.options);
    const formatted = toFormattedText(call, plainText(step?.text ?? printDuration(call, parsed)));
    if (!parsed.isNegative && !settings.textOnly) formatted.dateTime = htmlDuration(parsed.counts);
    return formatted;
  });

function printDuration(call: FormatCall<DurationOptions>, parsed: ParsedDuration): string {
  const planned = planDuration(call, parsed);
  return printLength(call, roundAndTrim(planned), planned.plan, parsed.isNegative);
}
