import { type CheckedStep, readSteps } from '../presets/check-steps.js';
import { findStep } from '../presets/match-steps.js';
import { type FormatCall, withOptions } from '../settings/call.js';
import type { DurationOptions } from '../types/duration-options.js';
import { sizeOf } from './length.js';
import { DURATION_STEP_CHECKS } from './options.js';
import type { PreparedLength } from './scheme.js';
import { roundAndTrim } from './round.js';

/**
 * Returns the first step whose `within` the length is shorter than. The length counts as that step
 * would round it, so that 59.6 seconds is not shown as "60 seconds" by a step for under a minute.
 */
export function findLengthStep(
  call: FormatCall<DurationOptions>,
  prepare: (call: FormatCall<DurationOptions>) => PreparedLength,
): CheckedStep | undefined {
  if (!call.options.steps) return;
  return findStep(readSteps(call, call.options.steps, DURATION_STEP_CHECKS), {
    isShorterThan(limit, { text, options }) {
      // The step may not match, so errors in preparing the length with it are not reported.
      const prepared = prepare({ ...withOptions(call, options), errors: [] });
      const { milliseconds } = text === undefined ? roundAndTrim(prepared) : prepared.length;
      return milliseconds < sizeOf(prepared.length, limit);
    },
  });
}
