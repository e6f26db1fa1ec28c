// The checks and presets that durations, elapsed time and countdowns share.

import { isText } from '../base/guards.js';
import { checkSteps, checkWithinLength } from '../presets/check-steps.js';
import { checkPresetName, type PresetTable } from '../presets/presets.js';
import {
  checkBoolean,
  checkedWhereUsed,
  checkText,
  FORMAT_CHECKS,
  oneOf,
  type OptionCheck,
  type OptionChecks,
  someOf,
} from '../settings/options.js';
import type {
  CountdownOptions,
  DurationLayout,
  DurationOptions,
  ElapsedOptions,
  SpanOptions,
} from '../types/duration-options.js';
import type { LiveOption } from '../types/options.js';
import { UNITS } from '../value/duration/units.js';
import { checkLabels } from './labels.js';
import { checkLengthPattern } from './pattern.js';

const INPUT_UNITS: unknown[] = [
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
];

const checkDigitCount: OptionCheck = (count, name) =>
  /^\d$/.test(`${count}`) && !isText(count)
    ? undefined
    : `cannot be ${name}. Give a whole number from 0 to 9.`;

const LAYOUT_CHECKS: OptionChecks<DurationLayout> = {
  width: oneOf('long', 'short', 'narrow', 'digital'),
  maxUnits: (count) => ((count as number) >= 1 ? undefined : 'cannot be maxUnits. Give 1 or more.'),
  rounding: oneOf('down', 'nearest', 'up'),
  fractionDigits: checkDigitCount,
  minFractionDigits: checkDigitCount,
  keepZeros: checkBoolean,
  units: someOf(UNITS),
  labels: checkLabels,
  format: (format, name) =>
    typeof format === 'function' ? undefined : checkLengthPattern(format, name),
  separator: checkText,
  useGrouping: checkBoolean,
  inputUnit: (unit, name) =>
    INPUT_UNITS.includes(unit) ? undefined : `cannot be ${name}. Use ${INPUT_UNITS.join(' or ')}.`,
};

export const DURATION_STEP_CHECKS = {
  within: checkWithinLength,
  text: checkedWhereUsed,
  ...LAYOUT_CHECKS,
};

export const DURATION_CHECKS: OptionChecks<DurationOptions> = {
  ...FORMAT_CHECKS,
  ...LAYOUT_CHECKS,
  preset: checkPresetName,
  steps: checkSteps,
};

/** The options that `ElapsedTime` and `Countdown` both have. */
const SPAN_CHECKS: OptionChecks<SpanOptions & LiveOption> = {
  ...DURATION_CHECKS,
  live: checkBoolean,
  now: checkedWhereUsed,
};

export const COUNTDOWN_CHECKS: OptionChecks<CountdownOptions & LiveOption> = {
  ...SPAN_CHECKS,
  endText: checkText,
};

export const ELAPSED_CHECKS: OptionChecks<ElapsedOptions & LiveOption> = {
  ...SPAN_CHECKS,
  wording: checkedWhereUsed,
};

export const DURATION_PRESETS: PresetTable = {
  name: 'duration',
  // All three components share these presets. Each ignores the options that only the others have.
  checks: { ...COUNTDOWN_CHECKS, ...ELAPSED_CHECKS },
  builtIn: {
    default: {},
    clock: { width: 'digital', units: ['hour', 'minute', 'second'] } satisfies DurationOptions,
  },
};
