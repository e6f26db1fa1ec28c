// The options that relative and calendar time share, and how they become a rule.

import { calendarOf } from '../format/compiled-format.js';
import { withFormat } from '../format/with-format.js';
import { checkSteps, checkWithinDates, readLimit, readSteps } from '../presets/check-steps.js';
import { checkPresetName, type PresetTable } from '../presets/presets.js';
import type { FormatCall } from '../settings/call.js';
import {
  checkBoolean,
  checkedWhereUsed,
  type OptionChecks,
  type OptionTable,
} from '../settings/options.js';
import { firstDayOfWeek } from '../settings/week-start.js';
import type { FormatDefinition } from '../types/formats.js';
import type {
  CalendarOptions,
  RelativeOptions,
  SharedWordOptions,
  StepFields,
} from '../types/relative-options.js';
import type { Duration } from '../types/values.js';
import type { RuleOptions, TimestampRule } from './rule.js';

/** The keys that a step of relative or calendar time has, besides the options for words. */
export const STEP_FIELD_CHECKS: OptionChecks<StepFields> = {
  within: checkWithinDates,
  text: checkedWhereUsed,
  date: checkedWhereUsed,
  time: checkedWhereUsed,
  dateTime: checkedWhereUsed,
  direction: checkedWhereUsed,
};

export type WordOptions = RuleOptions<FormatDefinition, Duration>;

/** A rule whose formats and thresholds are as the app gave them. */
export type FormatterRule = TimestampRule<FormatDefinition, Duration>;

/** Relative time or calendar time: its presets, and how a call with one of them becomes a rule. */
export interface TimestampKind {
  presets: PresetTable;
  findRule: (call: FormatCall<RelativeOptions & CalendarOptions>) => FormatterRule;
}

export function ruleOf(
  call: FormatCall<{ steps?: readonly StepFields[] | undefined }>,
  options: WordOptions,
  stepChecks: OptionTable,
): FormatterRule {
  return {
    options,
    steps: readSteps(call, call.options.steps, stepChecks),
    limitOf: readLimit,
    findWeekStart: () => firstDayOfWeek(call),
    calendarOf: (table, format) => withFormat(call, table, format, calendarOf),
  };
}

export const SHARED_WORD_CHECKS: OptionChecks<SharedWordOptions> = {
  format: checkedWhereUsed,
  wording: checkedWhereUsed,
  capitalize: checkBoolean,
};

/** The options of both that apply to the whole text, and so cannot be in a step. */
export const TIMESTAMP_CHECKS = {
  preset: checkPresetName,
  steps: checkSteps,
  live: checkBoolean,
  now: checkedWhereUsed,
};
