// Decides what the options of a duration or a span mean. Only this file reads the options of
// `DurationLayout`, so that rounding and printing need not know how they interact.

import { addError, invalidFormat, invalidValue } from '../base/errors.js';
import { SECOND } from '../base/gregorian.js';
import { isText } from '../base/guards.js';
import type { Width } from '../locale/units.js';
import type { FormatCall } from '../settings/call.js';
import type {
  DurationFormatFunction,
  DurationLayout,
  FixedUnit,
  SpanUnit,
} from '../types/duration-options.js';
import type { ParsedDuration } from '../value/duration/read.js';
import {
  balance,
  FIXED_LENGTHS,
  fixedLength,
  isFixed,
  type UnitCounts,
  UNITS,
} from '../value/duration/units.js';
import { type Length, lengthOf, split } from './length.js';
import { compileLengthPattern, type LengthPattern } from './pattern.js';

export type Rounding = NonNullable<DurationLayout['rounding']>;

export interface DurationScheme {
  /**
   * The units that may be shown, largest first. It is empty if the counts are
   * shown as they were given.
   */
  units: SpanUnit[];
  /**
   * Whether exactly these units are wanted: by the `units` option, or for a span between dates.
   * Zero is then shown in the smallest of them, and a clock drops its leading zero hour.
   */
  hasChosenUnits: boolean;
  /** If it is `undefined`, the counts are shown as they were given. */
  rounding: Rounding | undefined;
  /**
   * The meaning of `maxUnits` when the length is rounded: this many units in a row, from the first
   * that is not zero. With 2, "2 days, 0 hours, 5 minutes" is "2 days".
   */
  maxAdjacentUnits: number;
  /** The most decimals on the last unit shown. */
  fractionDigits: number;
  minFractionDigits: number;
  /**
   * The meaning of `maxUnits` when the length is not rounded: this many units that are not zero.
   * With 2, "2 days, 0 hours, 5 minutes" is "2 days, 5 minutes".
   */
  maxNonZeroUnits: number;
  keepZeros: boolean;
  pattern: LengthPattern | undefined;
  formatFunction: DurationFormatFunction | undefined;
  width: NonNullable<DurationLayout['width']>;
  /** The width of the units that are written in words, as days are before a digital clock. */
  wordWidth: Width;
  labels: DurationLayout['labels'];
  separator: string | undefined;
  /** It is never `true`, which in Intl would group where the language does not, as in Spanish 1000. */
  useGrouping: false | undefined;
}

/** A length, and how it is to be shown. */
export interface PreparedLength {
  length: Length;
  scheme: DurationScheme;
}

/**
 * Creates the scheme for some options. A span has a `defaultRounding` and so is always rounded. A
 * duration is rounded only if an option asks for that.
 */
export function createScheme(
  options: DurationLayout,
  defaultUnits: () => SpanUnit[],
  defaultRounding?: Rounding,
): DurationScheme {
  const { units, maxUnits, keepZeros, format } = options;
  const width = options.width ?? 'long';
  const pattern = isText(format) ? compileLengthPattern(format) : undefined;
  const fractionDigits = fractionDigitsIn(options);
  const asksForRounding = pattern ?? (fractionDigits != null || keepZeros);
  const rounding = options.rounding ?? defaultRounding ?? (asksForRounding ? 'down' : undefined);
  // In JavaScript, `maxUnits="2"` is accepted too.
  const limit = pattern ? Infinity : Number(maxUnits ?? Infinity);
  return {
    units:
      pattern?.units ??
      (units ? UNITS.filter((unit) => units.includes(unit)) : rounding ? defaultUnits() : []),
    hasChosenUnits: !!units,
    rounding,
    maxAdjacentUnits: rounding ? limit : Infinity,
    fractionDigits: pattern?.fractionDigits ?? fractionDigits ?? 0,
    minFractionDigits: options.minFractionDigits ?? 0,
    maxNonZeroUnits: rounding ? Infinity : limit,
    keepZeros: !!keepZeros,
    pattern,
    formatFunction: typeof format === 'function' ? format : undefined,
    width,
    wordWidth: width === 'digital' ? 'short' : width,
    labels: options.labels,
    separator: options.separator ?? undefined,
    useGrouping: options.useGrouping === false ? false : undefined,
  };
}

/** Returns the most decimals to show, if the options say. It is at least `minFractionDigits`. */
function fractionDigitsIn({
  fractionDigits,
  minFractionDigits,
}: DurationLayout): number | undefined {
  return minFractionDigits ? Math.max(fractionDigits ?? 0, minFractionDigits) : fractionDigits;
}

export function prepareDuration(
  call: FormatCall<DurationLayout>,
  parsed: ParsedDuration,
): PreparedLength {
  const { options } = call;
  const { counts, input } = parsed;
  const { 0: years, 1: months } = counts;
  const hasMonths = years > 0 || months > 0;
  const hasPattern = isText(options.format);
  if (hasPattern && fixedLength(counts) > Number.MAX_SAFE_INTEGER)
    throw invalidValue(input, 'is too long for a pattern. Check its unit.');
  if (hasPattern && hasMonths) {
    const problem =
      'has months or years, whose length a pattern cannot know. Give days, or no format.';
    addError(call, invalidFormat(input, problem));
  }

  const usable = hasPattern && hasMonths ? { ...options, format: undefined } : options;
  const scheme = createScheme(usable, () => defaultUnitsFor(parsed, options));
  const mustBalance = options.units && !scheme.rounding;
  // If `units` names years or months, the whole length is divided into those, at their average length.
  if (scheme.units[0] && !isFixed(scheme.units[0])) {
    const length = lengthOf(counts, true);
    if (mustBalance) length.counts = split(length, length.milliseconds, scheme.units);
    return { length, scheme };
  }

  // Otherwise the value's own years and months stay as they were given.
  const fixedUnits = scheme.units as FixedUnit[];
  const shown = mustBalance
    ? ([years, months, ...balance(fixedLength(counts), fixedUnits).slice(2)] as UnitCounts)
    : counts;
  if (hasMonths) scheme.units.unshift(...UNITS.slice(years ? 0 : 1, 2));
  return { length: lengthOf(shown), scheme };
}

/** Returns the units that a duration with no `units` option can be rounded into. */
function defaultUnitsFor(
  { counts, hasGivenUnits }: ParsedDuration,
  options: DurationLayout,
): SpanUnit[] {
  const { width, maxUnits, rounding } = options;
  const [years, months, weeks] = counts;
  const isApproximate = rounding != null || fractionDigitsIn(options) != null;
  const total = fixedLength(counts);
  // "90 minutes" stays in minutes, unless `maxUnits` is combined with `rounding` or decimals.
  const largest =
    hasGivenUnits && !(isApproximate && maxUnits != null) ? counts.findIndex(Boolean) : 0;
  // Half a month is no exact number of days or hours, so no smaller unit is added after it.
  const hasFractionOfMonth = !Number.isInteger(years * 12 + months);
  const smallest = hasFractionOfMonth ? counts.findLastIndex(Boolean) : Infinity;
  return UNITS.filter((unit, index) => {
    if (!isFixed(unit) || index > smallest || FIXED_LENGTHS[unit] < 1) return false;
    if (unit === 'week') return weeks;
    // Milliseconds are shown only if there are any, and a rounded clock ends at its seconds.
    if (unit === 'millisecond') return total % SECOND && !(width === 'digital' && isApproximate);
    // A larger unit is allowed if only rounding can fill it: 59.6 minutes may become 1 hour.
    return index >= largest || total < FIXED_LENGTHS[unit];
  });
}
