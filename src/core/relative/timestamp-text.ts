// What relative and calendar time have in common: everything but their words.

import { type FormattedText, toFormattedText, usesViewerZone } from '../format/formatted-text.js';
import { printValue } from '../format/print.js';
import { plainText, type Printed, withCapital } from '../format/printed.js';
import { type FormatCall, withOptions } from '../settings/call.js';
import type { LiveOption } from '../types/options.js';
import { placeValue } from '../value/place.js';
import type { Value } from '../value/value.js';
import { chosenByComparison, compareWithPresent, type Comparison } from './comparison.js';
import type { FormatterRule, WordOptions } from './options.js';
import { withValidity } from './present.js';
import { chooseDisplay, startsWithCapital } from './rule.js';

export interface TimestampText extends FormattedText {
  /** For the kit's own relative words in the viewer's zone: what they were computed from. */
  builtInWords?: { rule: FormatterRule; comparison: Comparison };
}

type TimestampCall = FormatCall<WordOptions & LiveOption>;

/** Prints a value as its rule decides: in words, by a step's text or format, or as a date. */
export function printTimestamp<Call extends TimestampCall>(
  base: Call,
  value: Value,
  findRule: (call: Call) => FormatterRule,
  printWords: (call: Call, comparison: Comparison) => Printed,
): TimestampText {
  if (base.settings.absoluteOnly) return printWithoutClock(base, value);

  const time = placeValue(base, value);
  const rule = findRule(base);
  const { kind, step, comparison } = chooseDisplay(rule, compareWithPresent(base, time));
  const call = withOptions(base, step?.options) as Call;
  const { options } = call;

  let printed: Printed;
  if (kind === 'words') printed = printWords(call, comparison);
  else if (step?.text !== undefined) printed = plainText(step.text);
  else
    printed = printValue(call, step?.table ?? 'date', value, step?.format ?? options.format, time);
  if (startsWithCapital(rule, options, step)) printed = withCapital(printed, call.locale.tag);

  const text: TimestampText = toFormattedText(call, chosenByComparison(printed, time, comparison));
  if (usesViewerZone(text) && kind === 'words' && !rule.isCalendar && !options.wording)
    text.builtInWords = { rule, comparison };
  return withValidity(call, text, comparison.now, comparison.validUntil);
}

/** On a cached page the clock must not be read, so the date stands in for the words. */
function printWithoutClock(call: TimestampCall, value: Value): FormattedText {
  const date = printValue(call, 'date', value, call.options.format);
  const printed = call.options.capitalize ? withCapital(date, call.locale.tag) : date;
  const formatted = toFormattedText(call, printed);
  formatted.usesClock = true;
  return formatted;
}
