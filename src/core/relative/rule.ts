// Decides what relative and calendar time show: words, a step's text or format, or the date. The
// formatter and the live script both decide here, and differ only in how they print a format. So the
// types are generic: the script has its formats and thresholds in a form that fits in an attribute.

import { DAY } from '../base/gregorian.js';
import type { CheckedStep } from '../presets/check-steps.js';
import { daysIn, findStep, isInSamePeriod } from '../presets/match-steps.js';
import type { TableName } from '../types/formats.js';
import type { CalendarWordOptions, RelativeWordOptions } from '../types/relative-options.js';
import { timeLength, type UnitCounts } from '../value/duration/units.js';
import {
  clampToTense,
  type Comparison,
  expireAtDistance,
  isWithin,
  timeAhead,
} from './comparison.js';

export type RuleOptions<Format, Threshold> = Omit<
  RelativeWordOptions & CalendarWordOptions,
  'format' | 'threshold'
> & { format?: Format | undefined; threshold?: Threshold | undefined };

type RuleStep<Format, Threshold> = CheckedStep<RuleOptions<Format, Threshold>, Format>;

/** The options and steps of one timestamp, and how to read the formats and thresholds in them. */
export interface TimestampRule<Format, Threshold> {
  options: RuleOptions<Format, Threshold>;
  steps: RuleStep<Format, Threshold>[];
  isCalendar?: true | undefined;
  limitOf: (threshold: Threshold) => UnitCounts | undefined;
  findWeekStart: () => number;
  /** Returns the calendar that a format prints in, such as "persian". */
  calendarOf: (table: TableName, format: Format | undefined) => string | undefined;
}

export interface Display<Format, Threshold> {
  /** `"step"` is the step's own text or format. `"date"` is the `format` option. */
  kind: 'words' | 'step' | 'date';
  /** The step that matched, if any did. */
  step: RuleStep<Format, Threshold> | undefined;
  /** The comparison to print from, in which `tense` may have moved the time to the present. */
  comparison: Comparison;
}

export function chooseDisplay<Format, Threshold>(
  rule: TimestampRule<Format, Threshold>,
  initial: Comparison,
): Display<Format, Threshold> {
  const step = rule.steps.length ? findTimestampStep(rule, initial) : undefined;
  const comparison = clampToTense(clampToTense(initial, rule.options.tense), step?.options?.tense);

  if (step && (step.table ?? step.text) != null) return { kind: 'step', step, comparison };

  // In a step that matches, only the step's own threshold applies.
  const threshold = (step ? step.options : rule.options)?.threshold;
  const isBeyond = threshold && !isWithin(comparison, rule.limitOf(threshold)!);
  return { kind: isBeyond ? 'date' : 'words', step, comparison };
}

function findTimestampStep<Format, Threshold>(
  rule: TimestampRule<Format, Threshold>,
  comparison: Comparison,
): RuleStep<Format, Threshold> | undefined {
  const { time, now } = comparison;
  const isDate = time.value.kind === 'date';
  const clamped = clampToTense(comparison, rule.options.tense);
  // A date such as "Monday" or "Jan 5" is true only of a time that really is that near. So a step that
  // prints a date is matched against the app's own time, whatever `tense` does to the words.
  const comparisonFor = ({ table }: RuleStep<Format, Threshold>): Comparison =>
    table && table !== 'time' ? comparison : clamped;
  return findStep(rule.steps, {
    allows({ table, direction }) {
      if (isDate && table === 'time') return false;
      if (!direction) return true;
      expireAtDistance(comparison, 1);
      const ahead = timeAhead(clamped);
      // A moment is past as soon as it has come. Today's date is neither past nor future.
      return direction === 'future' ? ahead > 0 : ahead < 0 || (!ahead && !isDate);
    },
    // A calendar date lasts all day, so it is never within seconds or hours of the present.
    isShorterThan: (limit, step) =>
      !(isDate && !daysIn(limit, now) && timeLength(limit) < DAY) &&
      isWithin(comparisonFor(step), limit),
    isInOnePeriod(period, step) {
      const { table, format, text, options } = step;
      const shown = comparisonFor(step).time;
      // A step for this year exists to leave the year out, which "2024" or "Mar 2024" cannot do.
      if (shown.value.partial && period !== 'day' && text === undefined) return false;
      return isInSamePeriod(period, shown, now, rule.findWeekStart, () =>
        rule.calendarOf(table ?? 'date', format ?? options?.format ?? rule.options.format),
      );
    },
  });
}

/** How to print the pieces. `Text` is `Printed` in the formatter, and a string in the live script. */
export interface TimestampPrinter<Text, Format> {
  words: () => Text;
  text: (text: string) => Text;
  format: (format: Format | undefined, table: TableName) => Text;
  capitalize: (text: Text, tag: string) => Text;
}

/** Prints what `chooseDisplay` chose. `options` are the rule's, with those of the step merged in. */
export function printDisplay<Text, Format, Threshold>(
  tag: string,
  { isCalendar }: Pick<TimestampRule<Format, Threshold>, 'isCalendar'>,
  { kind, step }: Display<Format, Threshold>,
  options: RuleOptions<Format, Threshold>,
  printer: TimestampPrinter<Text, Format>,
): Text {
  let text: Text;
  if (kind === 'words') text = printer.words();
  else if (step?.text !== undefined) text = printer.text(step.text);
  else text = printer.format(step?.format ?? options.format, step?.table ?? 'date');
  // In calendar time a step's format stands where a word would, so French "lundi" gets a capital
  // by default. A step's `text` stays as it was written.
  return (options.capitalize ?? (isCalendar && step?.table)) ? printer.capitalize(text, tag) : text;
}
