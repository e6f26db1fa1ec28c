// What relative and calendar time have in common: everything but their words.

import { type FormattedText, toFormattedText } from '../format/formatted-text.js';
import { printValue } from '../format/print.js';
import { plainText, type Printed, withCapital } from '../format/printed.js';
import { type FormatCall, withOptions } from '../settings/call.js';
import type { LiveOption } from '../types/options.js';
import { placeValue } from '../value/place.js';
import type { Value } from '../value/value.js';
import { chosenByComparison, compareWithPresent, type Comparison } from './comparison.js';
import type { FormatterRule, WordOptions } from './options.js';
import { withValidity } from './present.js';
import { chooseDisplay, printDisplay } from './rule.js';

type TimestampCall = FormatCall<WordOptions & LiveOption>;

/** Prints a value as its rule decides: in words, by a step's text or format, or as a date. */
export function printTimestamp<Call extends TimestampCall>(
  base: Call,
  value: Value,
  findRule: (call: Call) => FormatterRule,
  printWords: (call: Call, comparison: Comparison) => Printed,
): FormattedText {
  if (base.settings.absoluteOnly) return printWithoutClock(base, value);

  const time = placeValue(base, value);
  const rule = findRule(base);
  const display = chooseDisplay(rule, compareWithPresent(base, time));
  const { step, comparison } = display;
  const call = withOptions(base, step?.options) as Call;
  const printed = printDisplay(call.locale.tag, rule, display, call.options, {
    words: () => printWords(call, comparison),
    text: plainText,
    format: (format, table) => printValue(call, table, value, format, time),
    capitalize: withCapital,
  });
  const text = toFormattedText(call, chosenByComparison(printed, time, comparison, rule));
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
