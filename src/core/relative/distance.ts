import { findBoundary } from '../base/bisect.js';
import {
  addMonths,
  AVERAGE_MONTH,
  AVERAGE_YEAR,
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  WEEK,
} from '../base/gregorian.js';
import { RELATIVE_UNITS } from '../locale/units.js';
import type { RelativeWordOptions, Unit } from '../types/relative-options.js';
import { toInstant } from '../value/place.js';
import {
  type Comparison,
  countsElapsedTime,
  expireAt,
  expireAtDistance,
  timeAhead,
} from './comparison.js';

export interface Distance {
  /** It is negative in the past. */
  count: number;
  unit: Unit;
  /** Whether the words are "now" or "today". */
  isPresent?: boolean;
}

type CountingOptions = Pick<RelativeWordOptions, 'units' | 'precision' | 'rounding'>;

/** A year and a month have no one length. Their averages serve only to rank the units and to estimate. */
const UNIT_LENGTHS: Record<Unit, number> = {
  year: AVERAGE_YEAR,
  month: AVERAGE_MONTH,
  week: WEEK,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
  second: SECOND,
};

const DEFAULT_UNITS = /* @__PURE__ */ RELATIVE_UNITS.slice(0, -1);

/** Returns the units that the words may use, largest first. */
function usableUnits({ units, precision }: CountingOptions, isDate: boolean): Unit[] {
  if (!units && !precision && !isDate) return DEFAULT_UNITS;
  const showsSeconds = precision ? precision === 'second' : units?.includes('second');
  const shortest = isDate ? DAY : showsSeconds ? SECOND : MINUTE;
  const usable = RELATIVE_UNITS.filter(
    (unit) => UNIT_LENGTHS[unit] >= shortest && (!units || units.includes(unit)),
  );
  return usable.length ? usable : [isDate ? 'day' : 'minute'];
}

/** Counts the whole days, weeks, months or years between the two dates, whatever the hours. */
function countByCalendar({ time, now }: Comparison, unit: Unit): number {
  const days = time.epochDay - now.epochDay;
  if (unit === 'day') return days;
  if (unit === 'week') return Math.trunc(days / 7);
  const [earlier, later] = days < 0 ? [time, now] : [now, time];
  let months = (later.year - earlier.year) * 12 + later.month - earlier.month;
  if (addMonths(earlier, months) > later.epochDay) months--;
  return Math.sign(days) * (unit === 'month' ? months : Math.floor(months / 12));
}

/**
 * Returns the milliseconds in a count of some unit. Months and years are real ones, which start at the
 * earlier of the time and the present, and end at the same time of day.
 */
function lengthOf(comparison: Comparison, count: number, unit: Unit): number {
  if (UNIT_LENGTHS[unit] <= WEEK || !count) return count * UNIT_LENGTHS[unit];
  const { time, now, validUntil } = comparison;
  const earlier = timeAhead(comparison) > 0 ? now : time;
  const { zone, epochDay, epochMilliseconds: start } = earlier;
  const inDays = (addMonths(earlier, unit === 'year' ? count * 12 : count) - epochDay) * DAY;
  if (time.value.kind === 'date') return inDays;
  const lengthFrom = (at: number): number =>
    toInstant(zone, { milliseconds: at + zone.offsetAt(at) * SECOND + inDays }) - at;
  const length = lengthFrom(start);
  // Months from the present get another length when either of their ends passes a change of the clocks.
  const isSame = (at: number): boolean => lengthFrom(at) === length;
  if (earlier === now && !isSame(validUntil - 1))
    expireAt(comparison, findBoundary(start, validUntil - 1, isSame));
  return length;
}

/** Records that the text changes at a distance, and returns whether the time is that far. */
function reaches(comparison: Comparison, distance: number, unit: Unit): boolean {
  const size = Math.abs(timeAhead(comparison));
  expireAtDistance(comparison, distance);
  if (UNIT_LENGTHS[unit] > WEEK)
    comparison.toNearestMonth = Math.min(
      comparison.toNearestMonth ?? Infinity,
      Math.abs(size - distance),
    );
  return size >= distance;
}

/** Counts the elapsed time in one unit, without its sign. */
function countByLength(comparison: Comparison, unit: Unit, rounding: string): number {
  /** Returns the least distance that is rounded to a count. */
  function startOf(count: number): number {
    const whole = lengthOf(comparison, count, unit);
    if (rounding !== 'up' && rounding !== 'nearest') return whole;
    const below = lengthOf(comparison, count - 1, unit);
    return rounding === 'up' ? below + 1 : (below + whole) / 2;
  }

  const size = Math.abs(timeAhead(comparison));
  let count = Math.floor(size / UNIT_LENGTHS[unit]) + 2;
  while (count && startOf(count) > size) count--;
  if (count) reaches(comparison, startOf(count), unit);
  reaches(comparison, startOf(count + 1), unit);
  return count;
}

/**
 * Returns the distance in the largest usable unit of which there is a whole one,
 * or else in the smallest.
 */
export function measureDistance(comparison: Comparison, options: CountingOptions): Distance {
  const units = usableUnits(options, comparison.time.value.kind === 'date');
  const smallest = units.at(-1)!;
  const rounding = options.rounding ?? 'calendar';
  const usesClockUnits = UNIT_LENGTHS[smallest] < DAY && countsElapsedTime(comparison);

  let larger: Unit | undefined;
  for (const unit of units) {
    if (rounding === 'calendar' && UNIT_LENGTHS[unit] >= DAY) {
      const count = usesClockUnits ? 0 : countByCalendar(comparison, unit);
      if (count) return { count, unit };
      continue;
    }
    if (reaches(comparison, lengthOf(comparison, 1, unit), unit) || unit === smallest) {
      const count = countByLength(comparison, unit, rounding);
      const sign = Math.sign(timeAhead(comparison));
      // Rounding may fill the next larger unit: 59 minutes 40 seconds is "1 hour", not "60 minutes".
      if (larger && lengthOf(comparison, count, unit) >= lengthOf(comparison, 1, larger))
        return { count: sign, unit: larger };
      if (count) return { count: count * sign, unit };
    }
    larger = unit;
  }
  return lessThanOne(comparison, smallest, rounding);
}

/**
 * Returns a distance of zero: "today", "now", or if neither is true, "0 hours ago" or "in 0 hours".
 */
function lessThanOne(comparison: Comparison, unit: Unit, rounding: string): Distance {
  const { time, now } = comparison;
  const dependsOnDates =
    time.value.kind === 'date' || (rounding === 'calendar' && UNIT_LENGTHS[unit] >= DAY);
  if (dependsOnDates && time.epochDay === now.epochDay)
    return { count: 0, unit: 'day', isPresent: true };
  const ahead = timeAhead(comparison);
  expireAtDistance(comparison, MINUTE);
  if (!dependsOnDates && Math.abs(ahead) < MINUTE)
    return { count: 0, unit: 'second', isPresent: true };
  expireAtDistance(comparison, 0);
  return { count: ahead < 0 ? -0 : 0, unit };
}
