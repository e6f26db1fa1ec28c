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
import { type Comparison, countsElapsedTime, expireAtDistance, timeAhead } from './comparison.js';

export interface Distance {
  /** It is negative in the past. */
  count: number;
  unit: Unit;
  /** Whether the words are "now" or "today". */
  isPresent?: boolean;
}

type CountingOptions = Pick<RelativeWordOptions, 'units' | 'precision' | 'rounding'>;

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
 * Returns the distance in the largest usable unit of which there is a whole one,
 * or else in the smallest.
 */
export function measureDistance(comparison: Comparison, options: CountingOptions): Distance {
  const units = usableUnits(options, comparison.time.value.kind === 'date');
  const smallest = units.at(-1)!;
  const rounding = options.rounding ?? 'calendar';
  const ahead = timeAhead(comparison);
  const size = Math.abs(ahead);
  const usesClockUnits = UNIT_LENGTHS[smallest] < DAY && countsElapsedTime(comparison);

  let larger: Unit | undefined;
  for (const unit of units) {
    const length = UNIT_LENGTHS[unit];
    if (rounding === 'calendar' && length >= DAY) {
      const count = usesClockUnits ? 0 : countByCalendar(comparison, unit);
      if (count) return { count, unit };
      continue;
    }
    expireAtDistance(comparison, length);
    if (size >= length || unit === smallest) {
      // Rounding up or to the nearest is the same as adding a little and then rounding down.
      const extra = rounding === 'up' ? length - 1 : rounding === 'nearest' ? length / 2 : 0;
      const count = Math.floor((size + extra) / length);
      if (count) expireAtDistance(comparison, count * length - extra);
      expireAtDistance(comparison, (count + 1) * length - extra);
      // Rounding may fill the next larger unit: 59 minutes 40 seconds is "1
      // hour", not "60 minutes".
      if (larger && count * length >= UNIT_LENGTHS[larger])
        return { count: Math.sign(ahead), unit: larger };
      if (count) return { count: count * Math.sign(ahead), unit };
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
