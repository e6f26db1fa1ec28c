import { addMonths, AVERAGE_YEAR, DAY, fromEpochDay, mod, SECOND } from '../base/gregorian.js';
import { isFixed, type Length } from '../duration/round.js';
import { UNITS } from '../duration/units.js';
import { throughDaysOf, throughOther, type ZoneUse } from '../format/printed.js';
import type { SpanOptions, SpanUnit } from '../types/span-options.js';
import type { PlacedTime } from '../value/place.js';
import { offsetOfWallClock } from '../zone/zone.js';

const DATE_UNITS: SpanUnit[] = ['year', 'month', 'day'];
const TIME_UNITS: SpanUnit[] = ['day', 'hour', 'minute', 'second'];

/** The time from one moment to another. Its length is negative if they are the wrong way round. */
export interface Span {
  length: Length;
  /** Largest first. */
  units: SpanUnit[];
  /** Whether only the two dates count, whatever the hours. */
  isOfDates: boolean;
  zoneUse: ZoneUse | undefined;
}

function monthsUpTo(milliseconds: number, startOfMonth: (months: number) => number): number {
  let months = Math.floor((milliseconds / AVERAGE_YEAR) * 12) + 1;
  while (months > 0 && startOfMonth(months) > milliseconds) months--;
  return months;
}

export function lengthOfDates(from: PlacedTime, to: PlacedTime): Length {
  const lengthOfMonths = (months: number): number =>
    (addMonths(from, months) - from.epochDay) * DAY;
  return {
    milliseconds: (to.epochDay - from.epochDay) * DAY,
    monthsIn: (milliseconds) => monthsUpTo(milliseconds, lengthOfMonths),
    lengthOfMonths,
  };
}

/**
 * A month is up at the start's time of day, or with `byDates` as soon as its date begins.
 *
 * A month from March 30 and from March 31 is up on the same day, so a start that moves would take it
 * back to that day's morning. With `holdsAtMonthEnd`, it lasts to the end of that day.
 */
export function lengthOfTimes(
  from: PlacedTime,
  to: PlacedTime,
  byDates: boolean,
  holdsAtMonthEnd: boolean = false,
): Length {
  const start = from.epochMilliseconds;
  const timeOfDay = mod(start + from.offsetSeconds * SECOND, DAY);
  function until(months: number, time: number): number {
    const wall = addMonths(from, months) * DAY + time;
    return months && wall - offsetOfWallClock(from.zone, wall) * SECOND - start;
  }
  const isHeld = (months: number): boolean =>
    holdsAtMonthEnd && fromEpochDay(addMonths(from, months)).day < from.day;
  return {
    milliseconds: to.epochMilliseconds - start,
    monthsIn: (milliseconds) =>
      monthsUpTo(milliseconds, (months) => until(months, byDates ? 0 : timeOfDay)),
    lengthOfMonths: (months) => until(months, isHeld(months) ? DAY - 1 : timeOfDay),
  };
}

/** `goesByDates` is for a span in which nothing but the dates of the ends can matter. */
function zoneUseOfEnds(
  ends: PlacedTime[],
  goesByDates: boolean,
  hasMonths: boolean,
): ZoneUse | undefined {
  if (goesByDates && !ends.some(({ viewerDecides }) => viewerDecides === 'both'))
    return throughDaysOf(ends);
  const matters = ends.some(
    ({ viewerDecides }) => viewerDecides && (hasMonths || viewerDecides !== 'fields'),
  );
  return matters ? throughOther(ends.map((end) => end.epochMilliseconds)) : undefined;
}

function isUnderADay(unit: SpanUnit): boolean {
  return UNITS.indexOf(unit) > UNITS.indexOf('day');
}

/** For a countdown, `from` is the present. */
export function measureSpan(
  from: PlacedTime,
  to: PlacedTime,
  options: SpanOptions,
  isCountdown: boolean = false,
): Span {
  const hasDate = from.value.kind === 'date' || to.value.kind === 'date';
  const asked = options.units ?? (hasDate ? DATE_UNITS : TIME_UNITS);
  const units = UNITS.filter((unit) => asked.includes(unit));
  const hasHours = units.some(isUnderADay);
  const isOfDates = hasDate && !hasHours;
  // RelativeTime counts months by dates. Beside hours, or rounded, that would show time that has not passed.
  const monthsByDates = !hasHours && options.rounding === 'down' && !options.fractionDigits;
  // Hours that are shown beside months must keep running, so there the day is counted down twice.
  const besideMonths = units.filter(isFixed).slice(0, (options.maxUnits ?? Infinity) - 1);
  const holdsAtMonthEnd = isCountdown && !besideMonths.some(isUnderADay);
  return {
    length: isOfDates
      ? lengthOfDates(from, to)
      : lengthOfTimes(from, to, monthsByDates, holdsAtMonthEnd),
    units,
    isOfDates,
    zoneUse: zoneUseOfEnds(
      [from, to],
      isOfDates || (monthsByDates && !units.some(isFixed)),
      !isFixed(units[0]!),
    ),
  };
}
