import { findBoundary } from '../base/bisect.js';
import { type FormattedText, toFormattedText } from '../format/formatted-text.js';
import { plainText, type Printed } from '../format/printed.js';
import type { CheckedStep } from '../presets/check-steps.js';
import { type FormatCall, withOptions } from '../settings/call.js';
import type { SpanOptions } from '../types/duration-options.js';
import { movedTo, type PlacedTime, placeValue } from '../value/place.js';
import { readValue } from '../value/read.js';
import { requireDay } from '../value/value.js';
import { roundCountdown } from './countdown-rounding.js';
import { nextChange } from './next-change.js';
import { htmlDuration, printLength } from './print.js';
import { roundAndTrim, type Rounded } from './round.js';
import { chosenBySpan, prepareSpan, type Span } from './span.js';
import { findLengthStep } from './steps.js';

export interface PrintedSpan {
  span: Span;
  rounded: Rounded;
  printed: Printed;
  /** The first moment at which the text may differ. */
  validUntil: number;
}

/**
 * The two ends of a span. If one is the `present`, it is `from` in a countdown, and otherwise `to`.
 */
export interface SpanEnds {
  from: PlacedTime;
  to: PlacedTime;
  present: PlacedTime | undefined;
  isCountdown: boolean;
}

interface StepAndText extends Pick<PrintedSpan, 'span' | 'rounded'> {
  step: CheckedStep | undefined;
  text: string;
}

export function printSpan(call: FormatCall<SpanOptions>, ends: SpanEnds): PrintedSpan {
  const { present, isCountdown } = ends;
  const rounding = isCountdown ? 'up' : 'down';
  const spanOf = ({ from, to }: SpanEnds, { options }: FormatCall<SpanOptions>): Span =>
    prepareSpan(from, to, options, rounding);

  function print(some: SpanEnds, base: FormatCall<SpanOptions>): StepAndText {
    const step = findLengthStep(base, (each) => spanOf(some, each));
    const span = spanOf(some, withOptions(base, step?.options));
    const rounded = isCountdown ? roundCountdown(span) : roundAndTrim(span);
    const text = step?.text ?? printLength(base, rounded, span.scheme, span.length.milliseconds);
    return { step, span, rounded, text };
  }

  const { step, span, rounded, text } = print(ends, call);
  let printed = chosenBySpan(plainText(text), span);
  // The step may count the span in other units than those that it was chosen by.
  if (step) printed = chosenBySpan(printed, spanOf(ends, call));
  if (!present) return { span, rounded, printed, validUntil: Infinity };

  const now = present.epochMilliseconds;
  // Even under a step's fixed text the counts matter, for `dateTime` and for
  // `useCountdown`'s numbers.
  let validUntil = nextChange(span, present, isCountdown ? 'shrinks' : 'grows');
  // Before the counts change, another step may take over, or a function may return another text.
  if (call.options.steps ?? span.scheme.formatFunction) {
    const isUnchangedAt = (at: number): boolean => {
      const moved = { ...ends, [isCountdown ? 'from' : 'to']: movedTo(present, at) };
      const later = print(moved, { ...call, errors: [] });
      return later.step === step && later.text === text;
    };
    if (!isUnchangedAt(validUntil - 1))
      validUntil = findBoundary(now, validUntil - 1, isUnchangedAt);
  }
  return { span, rounded, printed, validUntil };
}

export function readEnd(call: FormatCall, input: unknown): PlacedTime {
  const value = readValue(call, input);
  requireDay(value);
  return placeValue(call, value);
}

export function toSpanText(call: FormatCall, printed: Printed, { counts }: Rounded): FormattedText {
  const formatted = toFormattedText(call, printed);
  if (!call.settings.textOnly) formatted.dateTime = htmlDuration(counts);
  return formatted;
}
