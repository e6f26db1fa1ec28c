// Every length goes one way: plan (here), round and trim (round.ts), print (print.ts). Options are read
// only here, so each later stage has one meaning for what it is given.

import { addError, errorAbout } from '../base/errors.js';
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
  /** Largest first. */
  units: SpanUnit[];
  /** Whether they were chosen, and are not just all that may be needed. Zero is then in the smallest. */
  hasChosenUnits: boolean;
  /** With none, the counts stay as they are. */
  rounding: Rounding | undefined;
  /** It is rounded at so many units from the first that is not zero, with so many digits there. */
  maxAdjacentUnits: number;
  fractionDigits: number;
  /** Trimming then keeps so many units that are not zero, or with `keepZeros` all down to that depth. */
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
 * Settles what the options mean. A duration is rounded only if some option asks for that, and a span
 * always, by its `usualRounding`. `maxUnits` is the depth of that rounding, and with no rounding the
 * number of units kept: 2 days and 5 minutes in two units is "2 days" by the one, and whole by the other.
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
    throw errorAbout('invalid-value', input, 'is too long for a pattern. Check its unit.');
  if (hasMonths && options.format != null) {
    const problem =
      'has months or years, whose length a pattern cannot know. Give days, or no format.';
    addError(call, errorAbout('invalid-format', input, problem));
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

/** The fixed units that a duration with no `units` can be rounded into. */
function defaultUnitsFor(
  { counts, hasGivenUnits: isWritten }: ParsedDuration,
  options: DurationLayout,
): SpanUnit[] {
  const { width, maxUnits, rounding, fractionDigits } = options;
  const [years, months, weeks] = counts;
  const isApproximate = rounding != null || fractionDigits != null;
  // "90 minutes" stays as written, unless the question is roughly how long that is.
  const largest = isWritten && !(isApproximate && maxUnits != null) ? counts.findIndex(Boolean) : 0;
  // Part of a month is no number of days, hours and seconds.
  const hasPartOfMonth = !Number.isInteger(years * 12 + months);
  const smallest = hasPartOfMonth ? counts.findLastIndex(Boolean) : Infinity;
  return UNITS.filter((unit, index) => {
    if (!isFixed(unit) || index > smallest) return false;
    if (unit === 'week') return weeks;
    // Nobody wants "0ms" kept, and a clock is rounded at its seconds.
    if (unit === 'millisecond')
      return fixedLength(counts) % SECOND && !(width === 'digital' && isApproximate);
    // 59.6 minutes can be carried into an hour.
    return index >= largest || fixedLength(counts) < FIXED_LENGTHS[unit];
  });
}
