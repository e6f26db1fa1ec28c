import { isoWeekOf, mod, toEpochDay } from '../../base/gregorian.js';
import type { NameList } from '../../locale/names.js';
import type { PlacedTime } from '../../value/place.js';
import { printOffset } from '../../zone/offset-text.js';
import { UTC } from '../../zone/zone.js';
import type { Directive } from './syntax.js';

export type Field = (time: PlacedTime) => number;

const hour12: Field = (t) => t.hour % 12 || 12;
const daysIntoYear: Field = (t) => t.epochDay - toEpochDay(t.year, 1, 1);
const monthIndex: Field = (t) => t.month - 1;
const sundayFirst: Field = (t) => t.weekday % 7;
const halfOfDay: Field = (t) => +(t.hour % 24 > 11);

/**
 * The directives that print a number, with their default width, and their padding if it is not "0".
 */
export const NUMBERS: Record<string, [Field, width: number, padding?: string]> = {
  Y: [(t) => t.year, 4],
  C: [(t) => Math.floor(t.year / 100), 2],
  y: [(t) => mod(t.year, 100), 2],
  m: [(t) => t.month, 2],
  d: [(t) => t.day, 2],
  e: [(t) => t.day, 2, ' '],
  j: [(t) => daysIntoYear(t) + 1, 3],
  H: [(t) => t.hour, 2],
  k: [(t) => t.hour, 2, ' '],
  I: [hour12, 2],
  l: [hour12, 2, ' '],
  M: [(t) => t.minute, 2],
  S: [(t) => t.second, 2],
  u: [(t) => t.weekday, 1],
  w: [sundayFirst, 1],
  G: [(t) => isoWeekOf(t.epochDay).year, 4],
  g: [(t) => mod(isoWeekOf(t.epochDay).year, 100), 2],
  V: [(t) => isoWeekOf(t.epochDay).week, 2],
  U: [(t) => Math.floor((daysIntoYear(t) + 7 - sundayFirst(t)) / 7), 2],
  W: [(t) => Math.floor((daysIntoYear(t) + 8 - t.weekday) / 7), 2],
  s: [(t) => Math.floor(t.epochMilliseconds / 1000), 1],
  Q: [(t) => t.epochMilliseconds, 1],
};

/** The directives that print a name, with the list of names and the index into it. */
export const NAMES: Record<string, [NameList, Field]> = {
  B: ['months', monthIndex],
  b: ['shortMonths', monthIndex],
  h: ['shortMonths', monthIndex],
  A: ['weekdays', sundayFirst],
  a: ['shortWeekdays', sundayFirst],
  p: ['dayPeriods', halfOfDay],
  P: ['dayPeriods', halfOfDay],
};

/** Directives that stand for a pattern. */
export const COMBINATIONS: Record<string, string> = {
  c: '%a %b %e %T %Y',
  D: '%m/%d/%y',
  x: '%D',
  F: '%Y-%m-%d',
  v: '%e-%^b-%4Y',
  T: '%H:%M:%S',
  X: '%T',
  R: '%H:%M',
  r: '%I:%M:%S %p',
  '+': '%a %b %e %T %Z %Y',
};

/** Directives that stand for a character. */
export const CHARACTERS: Record<string, string> = { n: '\n', t: '\t', '%': '%' };

/**
 * The conversions that print part of a date. A bare time such as "14:22" has none,
 * and is refused by them.
 */
export const PART_OF_DATE = /[YCymdejuwGgVUWsQBbhAaoDxFvc+]/;

/**
 * Prints `%z`, `%:z`, `%::z` or `%:::z`. As in Ruby, a width pads the hours, which
 * have at least two places.
 */
export function printOffsetDirective(
  { offsetSeconds, zone }: PlacedTime,
  { flags, width, colons }: Directive,
  padding: string | undefined,
): string {
  const whole = printOffset(offsetSeconds, [2, 2, 3, 1][colons], colons ? ':' : '');
  const text = colons < 2 ? whole.slice(0, 5 + colons) : whole;
  // "-0000" is RFC 3339's way to say that the local offset is unknown.
  const sign = zone === UTC && flags.includes('-') ? '-' : text[0]!;
  const digits = text.slice(1);
  return padding === ' '
    ? (sign + digits.replace(/^0/, '')).padStart(Math.max(width, text.length))
    : sign + digits.padStart(width - 1, '0');
}
