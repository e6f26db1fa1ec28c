import { type CheckedStep, readSteps } from '../presets/steps.js';
import { readLimit } from '../presets/within.js';
import { type FormatCall, withOptions } from '../settings/call.js';
import { checkedWhereUsed, type OptionTable } from '../settings/options.js';
import type { LengthStep } from '../types/duration-options.js';
import type { UnitCounts } from '../value/duration/units.js';
import { sizeOf } from './length.js';
import type { PlannedLength } from './plan.js';
import { roundAndTrim } from './round.js';

/** What a step of a duration or a span has, beside the options of its layout. */
export const LENGTH_STEP_CHECKS: OptionTable = {
  within: (limit) =>
    readLimit(limit)?.some(Boolean)
      ? undefined
      : 'its within is unusable. Give a duration like { minutes: 1 }',
  text: checkedWhereUsed,
};

/** The first step whose limit a length is under, as that step would round it. */
export function findLengthStep<
  Options extends { steps?: readonly LengthStep<object>[] | undefined },
>(
  call: FormatCall<Options>,
  checks: OptionTable,
  planFor: (call: FormatCall<Options>) => PlannedLength,
): CheckedStep | undefined {
  return readSteps(call, call.options.steps, checks).find(({ limit, text, options }) => {
    if (!limit) return true;
    // What is wrong with a step that is only tried does not matter.
    const planned = planFor({ ...withOptions(call, options), errors: [] });
    const { milliseconds } = text === undefined ? roundAndTrim(planned) : planned.length;
    return milliseconds < sizeOf(planned.length, limit as UnitCounts);
  });
}
