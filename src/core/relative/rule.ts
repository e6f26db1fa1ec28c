// What relative and calendar time show, as a function of the two times and of plain data. The formatter
// and the live script both decide here, and differ only in how they print a format.

import { mod, SECOND } from '../base/gregorian.js';
import { isText } from '../base/guards.js';
import type { CheckedStep } from '../presets/steps.js';
import { isInSamePeriod } from '../presets/within.js';
import type { TableName } from '../types/formats.js';
import type { CalendarWordOptions, RelativeWordOptions } from '../types/relative-options.js';
import type { UnitCounts } from '../value/duration/units.js';
import {
  clampToTense,
  type Comparison,
  expireAt,
  expireAtDistance,
  isWithin,
  timeAhead,
} from './comparison.js';

/** The options for words, with formats and thresholds in whichever form their printer has them. */
export type RuleOptions<Format, Threshold> = Omit<
  RelativeWordOptions & CalendarWordOptions,
  'format' | 'threshold'
> & { format?: Format | undefined; threshold?: Threshold | undefined };

export interface TimestampRule<Format, Threshold> {
  options: RuleOptions<Format, Threshold>;
  steps: CheckedStep<RuleOptions<Format, Threshold>, Format>[];
  limitOf: (threshold: Threshold) => UnitCounts | undefined;
  calendarOf: (table: TableName, format: Format | undefined) => string | undefined;
}

export interface Display<Format, Threshold> {
  /** The step that holds, if any. */
  step: TimestampRule<Format, Threshold>['steps'][number] | undefined;
  /** With the present in place of a time that is in the wrong tense. */
  comparison: Comparison;
  /** `"step"` is its text or its format, and `"date"` the options' `format`. */
  kind: 'step' | 'date' | 'words';
}

export function chooseDisplay<Format, Threshold>(
  rule: TimestampRule<Format, Threshold>,
  initial: Comparison,
): Display<Format, Threshold> {
  const beforeStep = clampToTense(initial, rule.options.tense);
  const step = rule.steps.find((each) => matchesStep(rule, beforeStep, each));
  const comparison = clampToTense(beforeStep, step?.options?.tense);

  if (step?.table) {
    const now = comparison.now.epochMilliseconds;
    // Where a tense has put the present in the time's place, its clock runs on.
    if (comparison.time.epochMilliseconds === now)
      expireAt(comparison, now - mod(now, SECOND) + SECOND);
  }
  if (step && (step.table ?? step.text) != null) return { step, comparison, kind: 'step' };

  // A step that holds decides, so only its own threshold applies.
  const threshold = (step ? step.options : rule.options)?.threshold;
  const isBeyond = threshold && !isWithin(comparison, rule.limitOf(threshold)!);
  return { step, comparison, kind: isBeyond ? 'date' : 'words' };
}

function matchesStep<Format, Threshold>(
  rule: TimestampRule<Format, Threshold>,
  comparison: Comparison,
  {
    limit,
    table,
    format,
    text,
    direction,
    options,
  }: TimestampRule<Format, Threshold>['steps'][number],
): boolean {
  const { time, now } = comparison;
  const { kind, part } = time.value;
  if (kind === 'date' && table === 'time') return false;
  if (direction) {
    expireAtDistance(comparison, 1);
    const ahead = timeAhead(comparison);
    // A moment is past once it has come. Today's date is on neither side.
    if (direction === 'future' ? ahead <= 0 : ahead > 0 || (!ahead && kind === 'date'))
      return false;
  }
  if (!isText(limit)) return !limit || isWithin(comparison, limit);
  // A step for this year is there to leave the year out, and "2024" or "Mar 2024" cannot spare it.
  if (part && limit !== 'day' && text === undefined) return false;
  return isInSamePeriod(limit, time, now, () =>
    rule.calendarOf(table ?? 'date', format ?? options?.format ?? rule.options.format),
  );
}
