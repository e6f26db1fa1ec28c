// Guesses what a number really is, if it gives an unlikely date as an epoch.

import type { EpochUnit } from '../types/values.js';

export const PER_SECOND: Record<EpochUnit, number> = {
  seconds: 1,
  milliseconds: 1e3,
  microseconds: 1e6,
  nanoseconds: 1e9,
};

/** 20240315, with or without 1430 or 143045 after it. */
export const DATE_IN_DIGITS =
  /^(19|20)\d\d(0[1-9]|1[0-2])([0-2]\d|3[01])(([01]\d|2[0-3])([0-5]\d){1,2})?$/;

/**
 * .NET's ticks count tenths of a microsecond from year 1. Today's would be
 * about 1990 as nanoseconds.
 */
export const TICKS = /^6[2-6]\d{16}$/;

/**
 * Returns the unit in which a number falls between 1973 and 2128, or for seconds
 * between 1973 and 2286.
 */
export function likelyUnit(epoch: number): EpochUnit | undefined {
  return (Object.keys(PER_SECOND) as EpochUnit[]).find((unit) => {
    const seconds = epoch / PER_SECOND[unit];
    return seconds >= 1e8 && seconds <= (unit === 'seconds' ? 1e10 : 5e9);
  });
}

/**
 * Returns what a number probably is, and how to fix that. `year` is the year
 * that it gives as an epoch.
 */
export function otherMeaning(epoch: number, year: number): string | undefined {
  // Round numbers are not questioned, since tests are full of them and so are midnights.
  const isRound = epoch % 1000 === 0 && epoch < 1e13;
  if (!isRound && DATE_IN_DIGITS.test(`${epoch}`))
    return 'a date in digits. Read it as text, with strptime()';
  // A year of four digits may be meant: 9999-12-31 is a common "never".
  if (year > 1972 && year <= 9999) return;
  if (TICKS.test(`${epoch}`)) return '.NET ticks. Give ticks / 1e4 - 62135596800000';
  const likely = likelyUnit(epoch);
  if (likely) return `${likely}. Set epochUnit to "${likely}"`;
  // A spreadsheet counts these days from 1970 to 2100.
  if (!isRound && epoch > 25_569 && epoch < 73_051)
    return "a spreadsheet's day. Give (day - 25569) * 864e5, and show it in UTC";
}
