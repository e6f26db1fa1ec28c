import { mod, SECOND } from '../base/gregorian.js';
import { isText } from '../base/guards.js';
import { plainText } from '../format/combine.js';
import { printValue } from '../format/print.js';
import type { Printed } from '../format/printed.js';
import { isInOnePeriod } from '../presets/period.js';
import type { CheckedStep } from '../presets/steps.js';
import type { FormatCall } from '../settings/call.js';
import { checkedElsewhere, type OptionChecks } from '../settings/options.js';
import type { SharedWordOptions, StepFields } from '../types/relative-options.js';
import { type Comparison, endBy, mayChangeAt, timeAhead } from './comparison.js';
import { isWithin } from './within.js';

/** What a step of relative or calendar time has, beside `within` and the options for words. */
export const STEP_FIELD_CHECKS: OptionChecks<Omit<StepFields, 'within'>> = {
  text: checkedElsewhere,
  date: checkedElsewhere,
  time: checkedElsewhere,
  dateTime: checkedElsewhere,
  direction: checkedElsewhere,
};

/** Whether a step is the one for a time. */
export function holdsFor(
  call: FormatCall<SharedWordOptions>,
  comparison: Comparison,
  { limit, table, format, text, direction, options }: CheckedStep<SharedWordOptions>,
): boolean {
  const { time, now } = comparison;
  const { kind, part } = time.value;
  if (kind === 'date' && table === 'time') return false;
  if (direction) {
    mayChangeAt(comparison, 1);
    const ahead = timeAhead(comparison);
    // A moment is past once it has come. Today's date is on neither side.
    if (direction === 'future' ? ahead <= 0 : ahead > 0 || (!ahead && kind === 'date'))
      return false;
  }
  if (!isText(limit)) return !limit || isWithin(comparison, limit);
  // A step for this year is there to leave the year out, and "2024" or "Mar 2024" cannot spare it.
  if (part && limit !== 'day' && text === undefined) return false;
  return isInOnePeriod(
    call,
    limit,
    time,
    now,
    table ?? 'date',
    format ?? options?.format ?? call.options.format,
  );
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
