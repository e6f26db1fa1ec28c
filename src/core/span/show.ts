import { firstFailure } from '../base/bisect.js';
import { printLength } from '../duration/print.js';
import { roundAndTrim, type Rounded } from '../duration/round.js';
import { chosenBy } from '../format/combine.js';
import type { Printed } from '../format/printed.js';
import { findLengthStep } from '../presets/length-steps.js';
import type { CheckedStep } from '../presets/steps.js';
import type { Present } from '../relative/present.js';
import { type FormatCall, withOptions } from '../settings/call.js';
import type { OptionTable } from '../settings/options.js';
import type { SpanOptions } from '../types/span-options.js';
import { movedTo, type PlacedTime } from '../value/place.js';
import { planSpan, type Span, zoneUseOfSpan } from './measure.js';
import { roundCountdown } from './never-up.js';
import { nextChange } from './next-change.js';

export interface ShownSpan {
  span: Span;
  rounded: Rounded;
  printed: Printed;
  /** The first moment at which the text may differ. */
  validUntil: number;
}

/** The ends of a span. If one is the `present`, it is `from` in a countdown and otherwise `to`. */
export interface SpanEnds {
  from: PlacedTime;
  to: PlacedTime;
  present: Present | undefined;
  isCountdown: boolean;
}

export function showSpan(
  call: FormatCall<SpanOptions>,
  stepChecks: OptionTable,
  ends: SpanEnds,
): ShownSpan {
  const { present, isCountdown } = ends;
  const rounding = isCountdown ? 'up' : 'down';
  const spanOf = ({ from, to }: SpanEnds, { options }: FormatCall<SpanOptions>): Span =>
    planSpan(from, to, options, rounding);
  const stepFor = (some: SpanEnds): CheckedStep | undefined =>
    findLengthStep(call, stepChecks, (each) => spanOf(some, each));

  const step = stepFor(ends);
  const span = spanOf(ends, withOptions(call, step?.options));
  // The text depends on the choice of its step too.
  const zoneUse = chosenBy(zoneUseOfSpan(span), step && zoneUseOfSpan(spanOf(ends, call)));
  const rounded = isCountdown ? roundCountdown(span) : roundAndTrim(span);
  const text = step?.text ?? printLength(call, rounded, span.plan);
  const printed = { text, zoneUse, usesViewerLocale: false };
  if (!present) return { span, rounded, printed, validUntil: Infinity };

  const now = present.now.epochMilliseconds;
  // Under a step's text too, the counts are in `dateTime` and in the numbers of `useCountdown`.
  let validUntil = nextChange(span, present, isCountdown ? 'shrinks' : 'grows');
  if (call.options.steps) {
    const hasThatStep = (at: number): boolean =>
      stepFor({ ...ends, [isCountdown ? 'from' : 'to']: movedTo(present.now, at) }) === step;
    if (!hasThatStep(validUntil - 1)) validUntil = firstFailure(now, validUntil - 1, hasThatStep);
  }
  return { span, rounded, printed, validUntil };
}
