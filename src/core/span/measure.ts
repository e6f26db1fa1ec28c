import { addMonths, AVERAGE_YEAR, DAY, mod, SECOND } from '../base/gregorian.js';
import { isFixed, type Length } from '../duration/round.js';
import { UNITS } from '../duration/units.js';
import { throughDays, throughOther, type ZoneUse } from '../format/printed.js';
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

/** A month is up at the start's time of day, or with `byDates` as soon as its date begins. */
export function lengthOfTimes(from: PlacedTime, to: PlacedTime, byDates: boolean): Length {
  const start = from.epochMilliseconds;
  const timeOfDay = mod(start + from.offsetSeconds * SECOND, DAY);
  function until(months: number, time: number): number {
    const wall = addMonths(from, months) * DAY + time;
    return months && wall - offsetOfWallClock(from.zone, wall) * SECOND - start;
  }
  return {
    milliseconds: to.epochMilliseconds - start,
    monthsIn: (milliseconds) =>
      monthsUpTo(milliseconds, (months) => until(months, byDates ? 0 : timeOfDay)),
    lengthOfMonths: (months) => until(months, timeOfDay),
  };
}

/** `goesByDates` is for a span in which nothing but the dates of the ends can matter. */
function zoneUseOfEnds(
  ends: PlacedTime[],
  goesByDates: boolean,
  hasMonths: boolean,
): ZoneUse | undefined {
  const moments = (some: PlacedTime[]): number[] => some.map((end) => end.epochMilliseconds);
  const shown = ends.filter(({ viewerDecides }) => viewerDecides === 'fields');
  if (goesByDates && !ends.some(({ viewerDecides }) => viewerDecides === 'both'))
    return shown.length ? throughDays(moments(shown)) : undefined;
  const matters = ends.some(
    ({ viewerDecides }) => viewerDecides && (hasMonths || viewerDecides !== 'fields'),
  );
  return matters ? throughOther(moments(ends)) : undefined;
}

export function measureSpan(from: PlacedTime, to: PlacedTime, options: SpanOptions): Span {
  const hasDate = from.value.kind === 'date' || to.value.kind === 'date';
  const asked = options.units ?? (hasDate ? DATE_UNITS : TIME_UNITS);
  const units = UNITS.filter((unit) => asked.includes(unit));
  const hasHours = UNITS.indexOf(units.at(-1)!) > UNITS.indexOf('day');
  const isOfDates = hasDate && !hasHours;
  // RelativeTime counts months by dates. Beside hours, or rounded, that would show time that has not passed.
  const monthsByDates = !hasHours && options.rounding === 'down' && !options.fractionDigits;
  return {
    length: isOfDates ? lengthOfDates(from, to) : lengthOfTimes(from, to, monthsByDates),
    units,
    isOfDates,
    zoneUse: zoneUseOfEnds(
      [from, to],
      isOfDates || (monthsByDates && !units.some(isFixed)),
      !isFixed(units[0]!),
    ),
  };
}
