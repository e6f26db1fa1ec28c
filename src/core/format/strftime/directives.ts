// Each directive has one row here. The row says what it shows and how it is printed, and all else that
// the kit knows about a pattern follows from that.

import { pad } from '../../base/digits.js';
import { isoWeekOf, mod, toEpochDay } from '../../base/gregorian.js';
import type { NameList } from '../../locale/names.js';
import { printDayOfMonth } from '../../locale/ordinal.js';
import type { ResolvedLocale } from '../../settings/resolve-locale.js';
import type { PlacedTime } from '../../value/place.js';
import { abbreviate } from '../../zone/abbreviate.js';
import { printOffset } from '../../zone/offset-text.js';
import { UTC } from '../../zone/zone.js';
import { type Directive, fractionDigitsOf, paddingOf } from './syntax.js';

/** What a directive shows. Where Intl has a name for that, this is the same name. */
export type Shown =
  | ('year' | 'month' | 'day' | 'weekday' | 'dayOfYear' | 'week' | 'epoch')
  | ('hour' | 'minute' | 'second' | 'fractionalSecond' | 'dayPeriod')
  | ('timeZoneName' | 'literal');

export type Field = (time: PlacedTime) => number;

/** A row has `shows`, and one of the other keys. */
export interface DirectiveRow {
  shows: Shown;
  /** A number, with its default width, and its padding if that is not "0". */
  number?: [Field, width: number, padding?: string];
  /** A list of names, and the index into it. */
  name?: [NameList, Field];
  /** Any other text, whose case and width the flags can change. */
  text?: (time: PlacedTime, locale: ResolvedLocale) => string;
  /** Text in which the flags and the width have a meaning of their own. */
  custom?: (time: PlacedTime, directive: Directive) => string;
}

const hour12: Field = (t) => t.hour % 12 || 12;
const daysIntoYear: Field = (t) => t.epochDay - toEpochDay(t.year, 1, 1);
const monthIndex: Field = (t) => t.month - 1;
const sundayFirst: Field = (t) => t.weekday % 7;
const halfOfDay: Field = (t) => +(t.hour % 24 > 11);

export const DIRECTIVES: Record<string, DirectiveRow> = {
  Y: { shows: 'year', number: [(t) => t.year, 4] },
  C: { shows: 'year', number: [(t) => Math.floor(t.year / 100), 2] },
  y: { shows: 'year', number: [(t) => mod(t.year, 100), 2] },
  G: { shows: 'year', number: [(t) => isoWeekOf(t.epochDay).year, 4] },
  g: { shows: 'year', number: [(t) => mod(isoWeekOf(t.epochDay).year, 100), 2] },
  m: { shows: 'month', number: [(t) => t.month, 2] },
  B: { shows: 'month', name: ['months', monthIndex] },
  b: { shows: 'month', name: ['shortMonths', monthIndex] },
  h: { shows: 'month', name: ['shortMonths', monthIndex] },
  d: { shows: 'day', number: [(t) => t.day, 2] },
  e: { shows: 'day', number: [(t) => t.day, 2, ' '] },
  o: { shows: 'day', text: (t, { tag }) => printDayOfMonth(t.day, tag) },
  j: { shows: 'dayOfYear', number: [(t) => daysIntoYear(t) + 1, 3] },
  A: { shows: 'weekday', name: ['weekdays', sundayFirst] },
  a: { shows: 'weekday', name: ['shortWeekdays', sundayFirst] },
  u: { shows: 'weekday', number: [(t) => t.weekday, 1] },
  w: { shows: 'weekday', number: [sundayFirst, 1] },
  V: { shows: 'week', number: [(t) => isoWeekOf(t.epochDay).week, 2] },
  U: { shows: 'week', number: [(t) => Math.floor((daysIntoYear(t) + 7 - sundayFirst(t)) / 7), 2] },
  W: { shows: 'week', number: [(t) => Math.floor((daysIntoYear(t) + 8 - t.weekday) / 7), 2] },
  H: { shows: 'hour', number: [(t) => t.hour, 2] },
  k: { shows: 'hour', number: [(t) => t.hour, 2, ' '] },
  I: { shows: 'hour', number: [hour12, 2] },
  l: { shows: 'hour', number: [hour12, 2, ' '] },
  M: { shows: 'minute', number: [(t) => t.minute, 2] },
  S: { shows: 'second', number: [(t) => t.second, 2] },
  L: { shows: 'fractionalSecond', custom: printFraction },
  N: { shows: 'fractionalSecond', custom: printFraction },
  p: { shows: 'dayPeriod', name: ['dayPeriods', halfOfDay] },
  P: { shows: 'dayPeriod', name: ['dayPeriods', halfOfDay] },
  z: { shows: 'timeZoneName', custom: printZoneOffset },
  Z: { shows: 'timeZoneName', text: printZoneAbbreviation },
  s: { shows: 'epoch', number: [(t) => Math.floor(t.epochMilliseconds / 1000), 1] },
  Q: { shows: 'epoch', number: [(t) => t.epochMilliseconds, 1] },
  n: { shows: 'literal', text: () => '\n' },
  t: { shows: 'literal', text: () => '\t' },
  '%': { shows: 'literal', text: () => '%' },
};

function printFraction({ nanosecond }: PlacedTime, directive: Directive): string {
  const digits = fractionDigitsOf(directive);
  return pad(nanosecond, 9).padEnd(digits, '0').slice(0, digits);
}

function printZoneAbbreviation(t: PlacedTime): string {
  return t.value.kind === 'time' ? '' : abbreviate(t.zone, t.epochMilliseconds, t.offsetSeconds);
}

/**
 * Prints `%z`, `%:z`, `%::z` or `%:::z`. As in Ruby, a width pads the hours, which
 * have at least two places.
 */
function printZoneOffset({ value, offsetSeconds, zone }: PlacedTime, directive: Directive): string {
  if (value.kind === 'time') return '';
  const { flags, width, colons } = directive;
  const whole = printOffset(offsetSeconds, [2, 2, 3, 1][colons], colons ? ':' : '');
  const text = colons < 2 ? whole.slice(0, 5 + colons) : whole;
  // "-0000" is RFC 3339's way to say that the local offset is unknown.
  const sign = zone === UTC && flags.includes('-') ? '-' : text[0]!;
  const digits = text.slice(1);
  return paddingOf(directive) === ' '
    ? (sign + digits.replace(/^0/, '')).padStart(Math.max(width, text.length))
    : sign + digits.padStart(width - 1, '0');
}
