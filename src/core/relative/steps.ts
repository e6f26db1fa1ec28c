import { mod, SECOND } from '../base/gregorian.js';
import { plainText } from '../format/combine.js';
import { printValue } from '../format/print.js';
import type { Printed } from '../format/printed.js';
import type { CheckedStep } from '../presets/steps.js';
import type { FormatCall } from '../settings/call.js';
import { checkedElsewhere, type OptionChecks } from '../settings/options.js';
import type { StepFields } from '../types/relative-options.js';
import { type Comparison, endBy } from './comparison.js';
import { isWithin } from './within.js';

/** What a step of relative or calendar time has, beside `within` and the options for words. */
export const STEP_FIELD_CHECKS: OptionChecks<Omit<StepFields, 'within'>> = {
  text: checkedElsewhere,
  date: checkedElsewhere,
  time: checkedElsewhere,
  dateTime: checkedElsewhere,
};

/** Whether a step is the one for a time. */
export function holdsFor(comparison: Comparison, { limit, table, text }: CheckedStep): boolean {
  const { kind, part } = comparison.time.value;
  if (kind === 'date' && table === 'time') return false;
  // A step for this year is there to leave the year out, and "2024" or "Mar 2024" cannot spare it.
  if (part && (limit === 'year' || limit === 'month') && text === undefined) return false;
  return !limit || isWithin(comparison, limit);
}

/** A step's text or format. One with neither shows the component's words. */
export function printStep(
  call: FormatCall,
  { table, format, text }: CheckedStep,
  comparison: Comparison,
): Printed | undefined {
  if (!table) return text === undefined ? text : plainText(text);
  const { time, now } = comparison;
  // Where a tense has put the present in the time's place, its clock runs on.
  if (time.epochMilliseconds === now.epochMilliseconds)
    endBy(comparison, now.epochMilliseconds - mod(now.epochMilliseconds, SECOND) + SECOND);
  return printValue(call, table, time.value, format, time);
}
