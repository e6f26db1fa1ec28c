import { calendarOf } from '../format/compiled-format.js';
import { printValue } from '../format/print.js';
import { plainText, type Printed } from '../format/printed.js';
import { withFormat } from '../format/with-format.js';
import {
  type CheckedStep,
  checkWithinDates,
  readLimit,
  readSteps,
} from '../presets/check-steps.js';
import type { FormatCall } from '../settings/call.js';
import {
  checkBoolean,
  checkedWhereUsed,
  type OptionChecks,
  type OptionTable,
} from '../settings/options.js';
import type { FormatDefinition } from '../types/formats.js';
import type { SharedWordOptions, StepFields } from '../types/relative-options.js';
import type { Duration } from '../types/values.js';
import type { Comparison } from './comparison.js';
import type { RuleOptions, TimestampRule } from './rule.js';

/** What a step of relative or calendar time has, beside `within` and the options for words. */
export const STEP_FIELD_CHECKS: OptionChecks<StepFields> = {
  within: checkWithinDates,
  text: checkedWhereUsed,
  date: checkedWhereUsed,
  time: checkedWhereUsed,
  dateTime: checkedWhereUsed,
  direction: checkedWhereUsed,
};

export type WordOptions = RuleOptions<FormatDefinition, Duration>;

/** The rule of a call. */
export function ruleOf(
  call: FormatCall<{ steps?: readonly StepFields[] | undefined }>,
  options: WordOptions,
  stepChecks: OptionTable,
): TimestampRule<FormatDefinition, Duration> {
  return {
    options,
    steps: readSteps(call, call.options.steps, stepChecks),
    limitOf: readLimit,
    calendarOf: (table, format) => withFormat(call, table, format, calendarOf),
  };
}

/** A step's text or format. */
export function printStep(
  call: FormatCall,
  { table, format, text }: CheckedStep,
  { time }: Comparison,
): Printed {
  return table ? printValue(call, table, time.value, format, time) : plainText(text!);
}

export const SHARED_WORD_CHECKS: OptionChecks<SharedWordOptions> = {
  format: checkedWhereUsed,
  wording: checkedWhereUsed,
  capitalize: checkBoolean,
};
