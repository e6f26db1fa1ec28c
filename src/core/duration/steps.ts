import { type CheckedStep, checkWithinLength, readSteps } from '../presets/check-steps.js';
import { findStep } from '../presets/match-steps.js';
import { type FormatCall, withOptions } from '../settings/call.js';
import { checkedWhereUsed, type OptionTable } from '../settings/options.js';
import type { LengthStep } from '../types/duration-options.js';
import { sizeOf } from './length.js';
import type { PlannedLength } from './plan.js';
import { roundAndTrim } from './round.js';

/** The keys that a step of a duration or a span has, besides the options of its layout. */
export const LENGTH_STEP_CHECKS: OptionTable = {
  within: checkWithinLength,
  text: checkedWhereUsed,
};

/**
 * Returns the first step whose `within` the length is shorter than. The length counts as that step
 * would round it, so that 59.6 seconds is not shown as "60 seconds" by a step for under a minute.
 */
export function findLengthStep<
  Options extends { steps?: readonly LengthStep<object>[] | undefined },
>(
  call: FormatCall<Options>,
  checks: OptionTable,
  planFor: (call: FormatCall<Options>) => PlannedLength,
): CheckedStep | undefined {
  return findStep(readSteps(call, call.options.steps, checks), {
    isShorterThan(limit, { text, options }) {
      // The step may not match, so errors in planning with it are not reported.
      const planned = planFor({ ...withOptions(call, options), errors: [] });
      const { milliseconds } = text === undefined ? roundAndTrim(planned) : planned.length;
      return milliseconds < sizeOf(planned.length, limit);
    },
  });
}
