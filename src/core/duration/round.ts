import type { SpanUnit } from '../types/duration-options.js';
import { balance, isFixed, type UnitCounts, UNITS } from '../value/duration/units.js';
import { type Length, sizeOf } from './length.js';
import type { DurationPlan, PlannedLength, Rounding } from './plan.js';

/** What a length shows. */
export interface Rounded {
  counts: UnitCounts;
  /** The units that are shown even if they are zero. */
  keptZeroUnits: SpanUnit[];
  /** What the counts come to. */
  milliseconds: number;
}

export function roundAndTrim({ length, plan }: PlannedLength): Rounded {
  const { counts, milliseconds } = plan.rounding
    ? round(length, plan, plan.rounding)
    : { counts: length.counts!, milliseconds: length.milliseconds };
  let unitsLeft = plan.maxNonZeroUnits;
  return {
    counts: counts.map((count) => (count && unitsLeft-- >= 1 ? count : 0)) as UnitCounts,
    keptZeroUnits: plan.keepZeros ? unitsShown(counts, plan) : [],
    milliseconds,
  };
}

/** Shares part of a length out among units, largest first, and drops what is left. */
function split(length: Length, milliseconds: number, units: readonly SpanUnit[]): UnitCounts {
  const wholeCounts =
    units[0] === 'year' || units[0] === 'month' ? length.monthsIn(milliseconds) : 0;
  const years = units.includes('year') ? Math.floor(wholeCounts / 12) : 0;
  const months = units.includes('month') ? wholeCounts - years * 12 : 0;
  const remainder = Math.max(milliseconds - length.lengthOfMonths(years * 12 + months), 0);
  return [years, months, ...balance(remainder, units.filter(isFixed)).slice(2)] as UnitCounts;
}

/** The units to show: from the largest that is not zero, down to the plan's depth. */
function unitsShown(
  counts: UnitCounts,
  { units, maxAdjacentUnits: depth }: DurationPlan,
): SpanUnit[] {
  const first = units.findIndex((unit) => counts[UNITS.indexOf(unit)]);
  return first < 0 ? units.slice(-1) : units.slice(first, first + depth);
}

function addToUnit(counts: UnitCounts, unit: SpanUnit, more: number): UnitCounts {
  return counts.map((count, index) => (UNITS[index] === unit ? count + more : count)) as UnitCounts;
}

/** A length cut off at the last unit shown. */
export interface Truncation {
  units: SpanUnit[];
  wholeCounts: UnitCounts;
  /** In milliseconds: the whole units, what is over, and the least that the last digit shown stands for. */
  truncated: number;
  remainder: number;
  increment: number;
}

export function truncate(length: Length, plan: DurationPlan): Truncation {
  const { milliseconds: total } = length;
  const last = unitsShown(split(length, total, plan.units), plan).at(-1)!;
  const units = plan.units.slice(0, plan.units.indexOf(last) + 1);
  const wholeCounts = split(length, total, units);
  const truncated = sizeOf(length, wholeCounts);
  const increment =
    (sizeOf(length, addToUnit(wholeCounts, last, 1)) - truncated) / 10 ** plan.fractionDigits;
  return { units, wholeCounts, truncated, remainder: Math.max(total - truncated, 0), increment };
}

const ROUNDERS = { down: Math.floor, nearest: Math.round, up: Math.ceil };

function round(
  length: Length,
  plan: DurationPlan,
  rounding: Rounding,
): Omit<Rounded, 'keptZeroUnits'> {
  const { units, wholeCounts, truncated, remainder, increment } = truncate(length, plan);
  const last = units.at(-1)!;
  // Without toFixed, a tenth that is a hair over would be rounded up to two.
  const increments = ROUNDERS[rounding](+(remainder / increment).toFixed(12 - plan.fractionDigits));
  const milliseconds = truncated + increments * increment;

  // 60 minutes is an hour.
  const carried = split(length, milliseconds, units);
  const hasCarried = carried.some(
    (count, index) => index < UNITS.indexOf(last) && count > wholeCounts[index]!,
  );
  const counts = hasCarried
    ? carried
    : addToUnit(wholeCounts, last, increments / 10 ** plan.fractionDigits);
  return { counts, milliseconds };
}
