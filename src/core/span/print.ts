import { MINUTE } from '../base/gregorian.js';
import { printDuration } from '../duration/print.js';
import { isFixed, type RoundedLength, roundLength } from '../duration/round.js';
import type { Printed } from '../format/printed.js';
import type { Present } from '../relative/present.js';
import type { FormatCall } from '../settings/call.js';
import type { SpanOptions } from '../types/span-options.js';
import type { Span } from './measure.js';

/** A span rounded and printed. One of negative length is zero. */
export function printSpan(
  call: FormatCall<SpanOptions>,
  { length, units, isOfDates, zoneUse }: Span,
): { printed: Printed; rounded: RoundedLength } {
  const milliseconds = Math.max(length.milliseconds, 0);
  const rounded = roundLength({ ...length, milliseconds }, units, call.options);
  const text = printDuration(call, rounded, isOfDates ? units : call.options.units && units);
  return { printed: { text, zoneUse, usesViewerLocale: false }, rounded };
}

/** The first moment at which the text of a span that grows, or shrinks, with the present may differ. */
export function nextChange(
  { length, units, isOfDates }: Span,
  options: SpanOptions,
  { now, nextMidnight }: Present,
  direction: 'grows' | 'shrinks',
): number {
  if (isOfDates) return nextMidnight;
  // Rounded up, a whole number of units reads as the moment before it does.
  const milliseconds = length.milliseconds - +(options.rounding === 'up');
  let wait = -milliseconds;
  if (milliseconds >= 0) {
    const { sinceChange, untilChange } = roundLength({ ...length, milliseconds }, units, options);
    wait = direction === 'grows' ? Math.ceil(untilChange) : Math.floor(sinceChange) + 1;
  }
  const at = now.epochMilliseconds + wait;
  // Months are not a whole number of smaller units, and their length changes with the date.
  return isFixed(units[0]!) ? at : Math.min(at, nextMidnight, now.epochMilliseconds + MINUTE);
}
