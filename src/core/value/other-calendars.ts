// A year such as 2567 or 1403 is a present-day one in the Thai or the Persian calendar. Read as
// Gregorian, it would be shown centuries off.

import { ambiguousValue, type DatelineError } from '../base/errors.js';
import { DAY, fromEpochDay } from '../base/gregorian.js';
import { isText } from '../base/guards.js';

/** From 1527 to 2413, which is nearly every value, there is nothing to check. */
const NEAR_1970 = 1.4e13;

// A bare ISO date, and a date with an English month, are history in Persian. No Thai year is history.
const SURELY_GREGORIAN = /^\s*\d{4}(-\d\d)*\s*$|^[^:]*[a-z]{3}/i;

function otherCalendarError(input: string): DatelineError {
  return ambiguousValue(input, 'may be of another calendar. Give a Gregorian date.');
}

/** Throws for a year of the language's own calendar, which .NET and Java write in ASCII digits. */
export function refuseYearOfLanguage(tag: string, input: unknown, milliseconds: number): void {
  if (Math.abs(milliseconds) < NEAR_1970 || !isText(input)) return;
  const { year } = fromEpochDay(Math.floor(milliseconds / DAY));
  const isOwnYear = /^th\b/.test(tag)
    ? year >= 2450 && year <= 2650
    : /^fa\b/.test(tag) && year >= 1300 && year <= 1500 && !SURELY_GREGORIAN.test(input);
  // An epoch as text has no year in it.
  if (isOwnYear && input.includes(`${year}`)) throw otherCalendarError(input);
}

/** Throws for a distant year in the digits of another script, such as ۱۴۰۳ or ๒๕๖๗, in any language. */
export function refuseYearInOtherDigits(input: string, epochDay: number): void {
  const { year } = fromEpochDay(epochDay);
  if ((year < 1600 || year > 2400) && /(?![\d\uff10-\uff19])\p{Nd}/u.test(input))
    throw otherCalendarError(input);
}
