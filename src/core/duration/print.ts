import { evenSpaces, getIntl, printUnit } from '../locale/intl-objects.js';
import { missingIntl } from '../locale/missing-intl.js';
import type { FormatCall } from '../settings/call.js';
import { addError } from '../settings/error-list.js';
import type { SpanOptions, SpanUnit } from '../types/span-options.js';
import { clockUnitsFor, printClock } from './digital.js';
import type { RoundedLength } from './round.js';
import { timePart, UNITS } from './units.js';

// Node 20 has no Intl.DurationFormat, so this builds on the parts that it is defined by.
export function printDuration(
  call: FormatCall<SpanOptions>,
  { counts, kept }: Pick<RoundedLength, 'counts' | 'kept'>,
  units: readonly SpanUnit[] | undefined,
  isNegative: boolean = false,
): string {
  const { tag } = call.locale;
  const { width } = call.options;
  const style = width === 'digital' ? 'short' : (width ?? 'long');
  const clockUnits = width === 'digital' ? clockUnitsFor(units ?? undefined) : [];
  // One field alone would be a bare number, so it is written in words.
  const hasClock = clockUnits.length > 1;

  // Only the first number is signed, wherever its language puts it: "saa -2".
  const sign = isNegative && counts.some(Boolean) ? -1 : 1;
  const parts: string[] = [];
  for (const [index, unit] of (hasClock
    ? UNITS.slice(0, UNITS.indexOf('hour'))
    : UNITS
  ).entries()) {
    if (counts[index] || kept.includes(unit))
      parts.push(printUnit(tag, counts[index]! * (parts.length ? 1 : sign), unit, style));
  }
  if (hasClock) {
    const isFirst = !parts.length;
    parts.push(
      printClock(tag, timePart(counts), clockUnits, isFirst && !!units, isFirst ? sign : 1),
    );
  }
  if (!parts.length) {
    const smallest = UNITS.findLast((unit) => units?.includes(unit));
    parts.push(printUnit(tag, 0, smallest ?? 'second', style));
  }
  if (Intl.ListFormat)
    return evenSpaces(getIntl('ListFormat', tag, { type: 'unit', style }).format(parts));
  if (parts.length > 1) addError(call, missingIntl('ListFormat'));
  return evenSpaces(parts.join(' '));
}
