import type { FixedUnit } from '../types/options.js';
import type { SpanOptions, SpanUnit } from '../types/span-options.js';
import { balance, FIXED_LENGTHS, fixedLength } from './balance.js';
import { type Counts, UNITS } from './units.js';

/** A length of time, which knows how long its months are. */
export interface Length {
  milliseconds: number;
  /** The whole months in its first so many milliseconds. */
  monthsIn: (milliseconds: number) => number;
  /** The milliseconds in its first so many months. */
  lengthOfMonths: (months: number) => number;
}

export type RoundingOptions = Pick<
  SpanOptions,
  'rounding' | 'fractionDigits' | 'maxUnits' | 'keepZeros'
>;

export interface RoundedLength {
  counts: Counts;
  /** The units that are shown even if they are zero. */
  kept: SpanUnit[];
  /** What the counts come to. */
  milliseconds: number;
  /** How far the true length is past the last point at which they may have changed, and short of the next. */
  sinceChange: number;
  untilChange: number;
}

/** Shares part of a length out among units, largest first, and drops what is left. */
function split(length: Length, milliseconds: number, units: readonly SpanUnit[]): Counts {
  const whole = units[0] === 'year' || units[0] === 'month' ? length.monthsIn(milliseconds) : 0;
  const years = units.includes('year') ? Math.floor(whole / 12) : 0;
  const months = units.includes('month') ? whole - years * 12 : 0;
  const rest = Math.max(milliseconds - length.lengthOfMonths(years * 12 + months), 0);
  return [years, months, ...balance(rest, units.filter(isFixed)).slice(2)] as Counts;
}

export function isFixed(unit: SpanUnit): unit is FixedUnit {
  return unit in FIXED_LENGTHS;
}

function sizeOf(length: Length, counts: Counts): number {
  return length.lengthOfMonths(counts[0] * 12 + counts[1]) + fixedLength(counts);
}

/** The units to show: from the largest that is not zero, as many as are allowed. */
function unitsShown(counts: Counts, units: readonly SpanUnit[], maxUnits: number): SpanUnit[] {
  const first = units.findIndex((unit) => counts[UNITS.indexOf(unit)]);
  return first < 0 ? units.slice(-1) : units.slice(first, first + maxUnits);
}

const ROUNDERS = { down: Math.floor, nearest: Math.round, up: Math.ceil };

/** Rounds a length at the last unit shown. The `units` come largest first. */
export function roundLength(
  length: Length,
  units: readonly SpanUnit[],
  { rounding, fractionDigits, maxUnits, keepZeros }: RoundingOptions,
): RoundedLength {
  const { milliseconds: total } = length;
  const lastUnit = unitsShown(split(length, total, units), units, maxUnits ?? Infinity).at(-1)!;
  const last = UNITS.indexOf(lastUnit);
  const used = units.slice(0, units.indexOf(lastUnit) + 1);
  const withMore = (counts: Counts, more: number): Counts =>
    counts.map((count, index) => (index === last ? count + more : count)) as Counts;

  const whole = split(length, total, used);
  const below = sizeOf(length, whole);
  const steps = 10 ** (fractionDigits ?? 0);
  const step = (sizeOf(length, withMore(whole, 1)) - below) / steps;
  const rest = Math.max(total - below, 0);
  // Without toFixed, a tenth that is a hair over would be rounded up to two.
  const stepsOver = ROUNDERS[rounding ?? 'down'](+(rest / step).toFixed(12));
  const milliseconds = below + stepsOver * step;

  // 60 minutes is an hour.
  const carried = split(length, milliseconds, used);
  const hasCarried = carried.some((count, index) => index < last && count > whole[index]!);
  const counts = hasCarried ? carried : withMore(whole, stepsOver / steps);

  // Rounding to the nearest changes halfway, and the units shown change at a whole one.
  const grain = rounding === 'nearest' ? step / 2 : step;
  return {
    counts,
    kept: keepZeros ? unitsShown(counts, units, maxUnits ?? Infinity) : [],
    milliseconds,
    sinceChange: rest % grain,
    untilChange: grain - (rest % grain),
  };
}
