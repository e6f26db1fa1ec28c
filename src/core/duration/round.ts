import type { SpanUnit } from '../types/duration-options.js';
import { balance, type Counts, isFixed, UNITS } from '../value/duration/units.js';
import { type Length, sizeOf } from './length.js';
import type { Plan, Planned, Rounding } from './plan.js';

/** What a length shows. */
export interface Rounded {
  counts: Counts;
  /** The units that are shown even if they are zero. */
  kept: SpanUnit[];
  /** What the counts come to. */
  milliseconds: number;
}

export function roundAndTrim({ length, plan }: Planned): Rounded {
  const { counts, milliseconds } = plan.rounding
    ? round(length, plan, plan.rounding)
    : { counts: length.counts!, milliseconds: length.milliseconds };
  let room = plan.mostUnits;
  return {
    counts: counts.map((count) => (count && room-- >= 1 ? count : 0)) as Counts,
    kept: plan.keepZeros ? unitsShown(counts, plan) : [],
    milliseconds,
  };
}

/** Shares part of a length out among units, largest first, and drops what is left. */
function split(length: Length, milliseconds: number, units: readonly SpanUnit[]): Counts {
  const whole = units[0] === 'year' || units[0] === 'month' ? length.monthsIn(milliseconds) : 0;
  const years = units.includes('year') ? Math.floor(whole / 12) : 0;
  const months = units.includes('month') ? whole - years * 12 : 0;
  const rest = Math.max(milliseconds - length.lengthOfMonths(years * 12 + months), 0);
  return [years, months, ...balance(rest, units.filter(isFixed)).slice(2)] as Counts;
}

/** The units to show: from the largest that is not zero, down to the plan's depth. */
function unitsShown(counts: Counts, { units, depth }: Plan): SpanUnit[] {
  const first = units.findIndex((unit) => counts[UNITS.indexOf(unit)]);
  return first < 0 ? units.slice(-1) : units.slice(first, first + depth);
}

function withMore(counts: Counts, unit: SpanUnit, more: number): Counts {
  return counts.map((count, index) => (UNITS[index] === unit ? count + more : count)) as Counts;
}

/** A length cut off at the last unit shown. */
export interface Cut {
  units: SpanUnit[];
  whole: Counts;
  /** In milliseconds: the whole units, what is over, and the least that the last digit shown stands for. */
  below: number;
  rest: number;
  step: number;
}

export function cut(length: Length, plan: Plan): Cut {
  const { milliseconds: total } = length;
  const last = unitsShown(split(length, total, plan.units), plan).at(-1)!;
  const units = plan.units.slice(0, plan.units.indexOf(last) + 1);
  const whole = split(length, total, units);
  const below = sizeOf(length, whole);
  const step = (sizeOf(length, withMore(whole, last, 1)) - below) / 10 ** plan.fractionDigits;
  return { units, whole, below, rest: Math.max(total - below, 0), step };
}

const ROUNDERS = { down: Math.floor, nearest: Math.round, up: Math.ceil };

function round(length: Length, plan: Plan, rounding: Rounding): Omit<Rounded, 'kept'> {
  const { units, whole, below, rest, step } = cut(length, plan);
  const last = units.at(-1)!;
  // Without toFixed, a tenth that is a hair over would be rounded up to two.
  const stepsOver = ROUNDERS[rounding](+(rest / step).toFixed(12 - plan.fractionDigits));
  const milliseconds = below + stepsOver * step;

  // 60 minutes is an hour.
  const carried = split(length, milliseconds, units);
  const hasCarried = carried.some(
    (count, index) => index < UNITS.indexOf(last) && count > whole[index]!,
  );
  const counts = hasCarried
    ? carried
    : withMore(whole, last, stepsOver / 10 ** plan.fractionDigits);
  return { counts, milliseconds };
}
