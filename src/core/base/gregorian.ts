// Proleptic Gregorian arithmetic on days since 1970-01-01. It avoids Date, which is slower, turns
// years 0 to 99 into 19xx, and ends before the last instant's wall clock does.

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** The furthest that a Date reaches from 1970, in milliseconds. */
export const MAX_TIME = 8.64e15;

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

const { floor } = Math;

/** The remainder, never negative. */
export function mod(number: number, divisor: number): number {
  return number - floor(number / divisor) * divisor;
}

// Years are counted from March, so that the leap day comes last and month lengths form a pattern.
function firstOfMarch(year: number): number {
  return year * 365 + floor(year / 4) - floor(year / 100) + floor(year / 400) - 719_468;
}

/** Months and days beyond their range carry over. */
export function toEpochDay(year: number, month: number, day: number): number {
  const daysFromMarch = floor((mod(month - 3, 12) * 153 + 2) / 5);
  return firstOfMarch(year + floor((month - 3) / 12)) + daysFromMarch + day - 1;
}

// Days are counted from a March 1 before any Date, so that `| 0` is a floor, and a fast one.
const FIRST_YEAR = -280_000;
const FIRST_DAY = firstOfMarch(FIRST_YEAR);

export function fromEpochDay(epochDay: number): CalendarDate {
  // In quarter days, every century is 146,097 long and every year 1,461.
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

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(epochDay: number): number {
  return mod(epochDay + 3, 7) + 1;
}

/** The epoch day some months later. A day that the month lacks becomes its last. */
export function addMonths({ year, month, day }: CalendarDate, months: number): number {
  return Math.min(toEpochDay(year, month + months, day), toEpochDay(year, month + months + 1, 0));
}

/** A week's year and number, given the day in it that decides which year it belongs to. */
export function weekContaining(epochDay: number): { year: number; week: number } {
  const { year } = fromEpochDay(epochDay);
  return { year, week: floor((epochDay - toEpochDay(year, 1, 1)) / 7) + 1 };
}

/** An ISO week belongs to the year of its Thursday. */
export function isoWeekOf(epochDay: number): { year: number; week: number } {
  return weekContaining(epochDay + 4 - weekdayOf(epochDay));
}

// The functions below give NaN for a date that does not exist.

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

/** The Date nearest to a time, which may lie just outside their range. */
export function clampToDate(at: number): Date {
  return new Date(Math.max(-MAX_TIME, Math.min(MAX_TIME, at)));
}

/** 365.2425 days. */
export const AVERAGE_YEAR = 31_556_952_000;
/** A twelfth of that. Bundlers drop an unused number, but not an unused division. */
export const AVERAGE_MONTH = 2_629_746_000;
