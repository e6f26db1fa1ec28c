import { balance, FIXED_LENGTHS, fixedLength, type FixedUnit } from '../duration/balance.js';
import { clockUnitsFor, printClock } from '../duration/digital.js';
import { htmlDuration } from '../duration/html.js';
import { readDuration } from '../duration/read.js';
import { type Counts, type Duration, timePart, UNITS } from '../duration/units.js';
import type { FormatName } from '../format/formats.js';
import { evenSpaces, getIntl, printUnit } from '../locale/intl.js';
import { missingIntl } from '../locale/missing-intl.js';
import { addError, type FormatCall, localeFor, withErrorReporting } from '../settings/call.js';
import { FORMAT_CHECKS, oneOf, type OptionChecks, someOf } from '../settings/options.js';
import type { FormatOptions } from '../settings/settings.js';
import type { TextFunction } from './formatted-text.js';
import { applyPreset, checkPresetName, type PresetTable } from './presets.js';

/**
 * Milliseconds, ISO 8601 or clock text, or an object of units.
 *
 * @example
 * const lengths: DurationValue[] = [5_400_000, 'PT1H30M', { hours: 1, minutes: 30 }];
 */
export type DurationValue = number | string | Duration | null | undefined;

/**
 * The options of `<FormattedDuration>` and `formatter.duration`.
 *
 * @example
 * const brief: DurationOptions = { width: 'narrow', maxUnits: 2 };
 */
export interface DurationOptions extends FormatOptions {
  /** `1 hour, 30 minutes` (the default), `1 hr, 30 min`, `1h 30m` or `1:30:00`. */
  width?: 'long' | 'short' | 'narrow' | 'digital' | undefined;
  /** Keeps only this many of the largest units that are not zero. Nothing is rounded up. */
  maxUnits?: number | undefined;
  /** Balances the length into these units and drops the rest. Years and months stay as given. */
  units?: readonly FixedUnit[] | undefined;
  /** A name from `formats.duration`, or `"clock"`. Other options override it. */
  preset?: FormatName<'duration'> | undefined;
}

export const DURATION_CHECKS: OptionChecks<DurationOptions> = {
  ...FORMAT_CHECKS,
  width: oneOf('long', 'short', 'narrow', 'digital'),
  maxUnits: (count) => ((count as number) >= 1 ? undefined : 'cannot be maxUnits. Give 1 or more.'),
  units: someOf(Object.keys(FIXED_LENGTHS)),
  preset: checkPresetName,
};

export const DURATION_PRESETS: PresetTable = {
  name: 'duration',
  checks: DURATION_CHECKS,
  builtIn: {
    default: {},
    clock: { width: 'digital', units: ['hour', 'minute', 'second'] } satisfies DurationOptions,
  },
};

export const formatDuration: TextFunction<DurationOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (call) => {
    applyPreset(call, DURATION_PRESETS);
    const { counts, isNegative } = readDuration(input);
    return {
      text: printDuration(call, countsToShow(counts, call.options), isNegative),
      dateTime: isNegative || settings.textOnly ? undefined : htmlDuration(counts),
    };
  });

function countsToShow(counts: Counts, { units, maxUnits }: DurationOptions): Counts {
  const [years, months] = counts;
  const balanced = units
    ? [years, months, ...balance(fixedLength(counts), units).slice(2)]
    : counts;
  let room = maxUnits ?? Infinity;
  return balanced.map((count) => (count && room-- >= 1 ? count : 0)) as Counts;
}

// Node 20 has no Intl.DurationFormat, so this builds on the parts that it is defined by.
function printDuration(
  call: FormatCall<DurationOptions>,
  counts: Counts,
  isNegative: boolean,
): string {
  const { tag } = localeFor(call);
  const { width, units } = call.options;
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
    if (counts[index])
      parts.push(printUnit(tag, counts[index] * (parts.length ? 1 : sign), unit, style));
  }
  if (hasClock) {
    const isFirst = !parts.length;
    parts.push(
      printClock(tag, timePart(counts), clockUnits, isFirst && !!units, isFirst ? sign : 1),
    );
  }
  if (!parts.length) {
    const smallest = UNITS.findLast((unit) => units?.includes(unit as FixedUnit));
    parts.push(printUnit(tag, 0, smallest ?? 'second', style));
  }
  if (Intl.ListFormat)
    return evenSpaces(getIntl('ListFormat', tag, { type: 'unit', style }).format(parts));
  if (parts.length > 1) addError(call, missingIntl('ListFormat'));
  return evenSpaces(parts.join(' '));
}
