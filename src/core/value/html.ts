// Dates and times as HTML's `datetime` attribute writes them.

import { DAY, fromEpochDay, HOUR, MINUTE } from '../base/gregorian.js';

// Character codes.
const HYPHEN = 45;
const DOT = 46;
const ZERO = 48;
const COLON = 58;
const T = 84;
const Z = 90;

/** Returns the character code of one digit of a number: `digit(2013, 10)` is that of "1". */
function digit(number: number, place: number): number {
  return ZERO + (((number / place) | 0) % 10);
}

/**
 * Returns the same as `Date#toISOString`, which is slower and writes distant years as HTML forbids.
 * HTML has no years before 1, so those return `undefined`.
 */
export function htmlInstant(milliseconds: number): string | undefined {
  const epochDay = Math.floor(milliseconds / DAY) | 0;
  const time = (milliseconds - epochDay * DAY) | 0;
  const { year, month, day } = fromEpochDay(epochDay);
  if (year < 1) return;
  const hour = (time / HOUR) | 0;
  const minute = ((time / MINUTE) | 0) % 60;
  const inMinute = time % MINUTE;
  // Joining the fields would leave a dozen strings for React to flatten, which makes a list 20%
  // slower.
  // prettier-ignore
  const text = String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), HYPHEN,
    digit(month, 10), digit(month, 1), HYPHEN,
    digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON,
    digit(minute, 10), digit(minute, 1), COLON,
    digit(inMinute, 10_000), digit(inMinute, 1000), DOT,
    digit(inMinute, 100), digit(inMinute, 10), digit(inMinute, 1), Z,
  );
  return year > 9999 ? Math.floor(year / 10_000) + text : text;
}

/** Returns "2013-11-03". */
export function htmlDate(epochDay: number): string | undefined {
  return htmlInstant(epochDay * DAY)?.slice(0, -14);
}

/** Returns "2013-11-03T14:22:18.000", with only the first `precision` characters of the time. */
export function htmlWallClock(milliseconds: number, precision: number): string | undefined {
  return htmlInstant(milliseconds)?.slice(0, Math.min(precision - 13, -1));
}

/** Parses the attribute back into the `milliseconds` of a value. */
export function parseHtmlDateTime(html: string): number {
  return Date.parse(/T[^Z]+$/.test(html) ? `${html}Z` : html);
}
