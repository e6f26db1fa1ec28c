// Gregorian calendar arithmetic on "epoch days", which count from 1970-01-01. It does not use
// Date, which is slower, takes the years 0 to 99 for 19xx, and cannot hold the local time of
// the very last instant.

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;
export const WEEK = 604_800_000;

/** The furthest that a Date reaches from 1970, in milliseconds. */
export const MAX_TIME = 8.64e15;

/** Before this, the date line was not settled, and some places were nearly 16 hours from Greenwich. */
export const START_OF_1900 = -2_208_988_800_000;

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

const { floor } = Math;

/** Returns the remainder of a division. Unlike `%`, it is never negative. */
export function mod(number: number, divisor: number): number {
  return number - floor(number / divisor) * divisor;
}

// Years are counted from March, so that the leap day comes last and month lengths form a pattern.
function firstOfMarch(year: number): number {
  return year * 365 + floor(year / 4) - floor(year / 100) + floor(year / 400) - 719_468;
}

/** Returns the epoch day of a date. A month or a day that is out of range carries over. */
export function toEpochDay(year: number, month: number, day: number): number {
  const daysFromMarch = floor((mod(month - 3, 12) * 153 + 2) / 5);
  return firstOfMarch(year + floor((month - 3) / 12)) + daysFromMarch + day - 1;
}

// Days are counted from a March 1 before the earliest Date. They are then never negative, so the
// fast `| 0` can stand in for Math.floor.
const FIRST_YEAR = -280_000;
const FIRST_DAY = firstOfMarch(FIRST_YEAR);

export function fromEpochDay(epochDay: number): CalendarDate {
  // Counted in quarter days, every century is 146,097 long and every year 1,461.
  const quarters = (epochDay - FIRST_DAY) * 4 + 3;
  const inCentury = (quarters % 146_097) | 3;
  const year = FIRST_YEAR + ((quarters / 146_097) | 0) * 100 + ((inCentury / 1461) | 0);
  const days = (inCentury % 1461) >> 2;
  const months = ((days * 5 + 2) / 153) | 0;
  return {
    year: months < 10 ? year : year + 1,
    month: ((months + 2) % 12) + 1,
    day: days - (((months * 153 + 2) / 5) | 0) + 1,
  };
}

/** Returns 1 for Monday to 7 for Sunday. */
export function weekdayOf(epochDay: number): number {
  return mod(epochDay + 3, 7) + 1;
}

/** Returns the epoch day some months later. January 31 plus one month is the last of February. */
export function addMonths({ year, month, day }: CalendarDate, months: number): number {
  return Math.min(toEpochDay(year, month + months, day), toEpochDay(year, month + months + 1, 0));
}

/** Returns a week's year and number, given the one day of that week whose year counts. */
export function weekContaining(epochDay: number): { year: number; week: number } {
  const { year } = fromEpochDay(epochDay);
  return { year, week: floor((epochDay - toEpochDay(year, 1, 1)) / 7) + 1 };
}

/** An ISO week belongs to the year of its Thursday. */
export function isoWeekOf(epochDay: number): { year: number; week: number } {
  return weekContaining(epochDay + 4 - weekdayOf(epochDay));
}

// The three functions below return an epoch day, or NaN for a date that does not exist.

export function dayOfDate(year: number, month: number, day: number): number {
  const epochDay = toEpochDay(year, month, day);
  const isInMonth = day >= 1 && (day <= 28 || epochDay < toEpochDay(year, month + 1, 1));
  const exists = month >= 1 && month <= 12 && isInMonth;
  return exists ? epochDay : NaN;
}

export function dayOfOrdinalDate(year: number, dayOfYear: number): number {
  const epochDay = toEpochDay(year, 1, dayOfYear);
  return fromEpochDay(epochDay).year === year ? epochDay : NaN;
}

export function dayOfWeekDate(year: number, week: number, weekday: number): number {
  const inFirstWeek = toEpochDay(year, 1, 4);
  const epochDay = inFirstWeek - weekdayOf(inFirstWeek) + (week - 1) * 7 + weekday;
  return isoWeekOf(epochDay).year === year && weekdayOf(epochDay) === weekday ? epochDay : NaN;
}

/** Returns the Date for a time, or the nearest one if the time is outside the range of Date. */
export function clampToDate(at: number): Date {
  return new Date(Math.max(-MAX_TIME, Math.min(MAX_TIME, at)));
}

/** 365.2425 days. */
export const AVERAGE_YEAR = 31_556_952_000;
/**
 * A twelfth of the average year. Bundlers drop an unused number but not a
 * division, so it is written out.
 */
export const AVERAGE_MONTH = 2_629_746_000;
