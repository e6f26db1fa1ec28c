// Decides what the options of a duration or a span mean. They are read only here, so that rounding
// and printing need not know how they interact.

import { addError, invalidFormat, invalidValue } from '../base/errors.js';
import { SECOND } from '../base/gregorian.js';
import type { FormatCall } from '../settings/call.js';
import type { DurationLayout, SpanLayout, SpanUnit } from '../types/duration-options.js';
import type { ParsedDuration } from '../value/duration/read.js';
import {
  balance,
  FIXED_LENGTHS,
  fixedLength,
  isFixed,
  type UnitCounts,
  UNITS,
} from '../value/duration/units.js';
import { type Length, lengthOf } from './length.js';
import { compileLengthPattern, type LengthPattern } from './pattern.js';

export type Rounding = NonNullable<DurationLayout['rounding']>;

export interface DurationPlan {
  /** The units that may be shown, largest first. */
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
  /**
   * The meaning of `maxUnits` when the length is not rounded: this many units that are not zero.
   * With 2, "2 days, 0 hours, 5 minutes" is "2 days, 5 minutes".
   */
  maxNonZeroUnits: number;
  keepZeros: boolean;
  pattern: LengthPattern | undefined;
  width: NonNullable<DurationLayout['width']>;
  separator: string | undefined;
}

/** A length, and how it is to be shown. */
export interface PlannedLength {
  length: Length;
  plan: DurationPlan;
}

/**
 * Creates the plan for some options. A span has a `defaultRounding` and so is always rounded. A
 * duration is rounded only if an option asks for that.
 */
export function createPlan(
  options: SpanLayout,
  defaultUnits: SpanUnit[],
  defaultRounding?: Rounding,
): DurationPlan {
  const { units, maxUnits, fractionDigits, keepZeros, format } = options;
  const pattern = format == null ? undefined : compileLengthPattern(format);
  const asksForRounding = pattern ?? (fractionDigits != null || keepZeros);
  const rounding = options.rounding ?? defaultRounding ?? (asksForRounding ? 'down' : undefined);
  const limit = pattern ? Infinity : (maxUnits ?? Infinity);
  return {
    units: pattern?.units ?? UNITS.filter((unit) => (units ?? defaultUnits).includes(unit)),
    hasChosenUnits: !!units,
    rounding,
    maxAdjacentUnits: rounding ? limit : Infinity,
    fractionDigits: pattern?.fractionDigits ?? fractionDigits ?? 0,
    maxNonZeroUnits: rounding ? Infinity : limit,
    keepZeros: !!keepZeros,
    pattern,
    width: options.width ?? 'long',
    separator: options.separator ?? undefined,
  };
}

export function planDuration(
  call: FormatCall<DurationLayout>,
  parsed: ParsedDuration,
): PlannedLength {
  const { options } = call;
  const { counts, input } = parsed;
  const [years, months] = counts;
  const hasMonths = years > 0 || months > 0;
  if (options.format != null && fixedLength(counts) > Number.MAX_SAFE_INTEGER)
    throw invalidValue(input, 'is too long for a pattern. Check its unit.');
  if (hasMonths && options.format != null) {
    const problem =
      'has months or years, whose length a pattern cannot know. Give days, or no format.';
    addError(call, invalidFormat(input, problem));
  }

  const plan = createPlan(
    hasMonths ? { ...options, format: undefined } : options,
    defaultUnitsFor(parsed, options),
  );
  // Years and months stay as they were given, whatever the other units are.
  if (hasMonths)
    plan.units.unshift(...(years ? (['year', 'month'] as const) : (['month'] as const)));
  const isBalancedOnly = options.units && !plan.rounding;
  const shown = isBalancedOnly
    ? ([years, months, ...balance(fixedLength(counts), options.units).slice(2)] as UnitCounts)
    : counts;
  return { length: lengthOf(shown), plan };
}

/** Returns the units that a duration with no `units` option can be rounded into. */
function defaultUnitsFor(
  { counts, hasGivenUnits }: ParsedDuration,
  options: DurationLayout,
): SpanUnit[] {
  const { width, maxUnits, rounding, fractionDigits } = options;
  const [years, months, weeks] = counts;
  const isApproximate = rounding != null || fractionDigits != null;
  // "90 minutes" stays in minutes, unless the options ask roughly how long that is.
  const largest =
    hasGivenUnits && !(isApproximate && maxUnits != null) ? counts.findIndex(Boolean) : 0;
  // Half a month is no exact number of days or hours, so no smaller unit is added after it.
  const hasPartOfMonth = !Number.isInteger(years * 12 + months);
  const smallest = hasPartOfMonth ? counts.findLastIndex(Boolean) : Infinity;
  return UNITS.filter((unit, index) => {
    if (!isFixed(unit) || index > smallest) return false;
    if (unit === 'week') return weeks;
    // Milliseconds are shown only if there are any, and a rounded clock ends at its seconds.
    if (unit === 'millisecond')
      return fixedLength(counts) % SECOND && !(width === 'digital' && isApproximate);
    // A larger unit is allowed if only rounding can fill it: 59.6 minutes may become 1 hour.
    return index >= largest || fixedLength(counts) < FIXED_LENGTHS[unit];
  });
}
