// Intl has other patterns for ranges than for single dates, and some of them lose the format that was
// asked for. Japanese prints the long date "2024年2月14日", but the long range "2024/02/14～2024/02/15".
// Intl does not show its patterns, so this file prints the range and looks.

import { cached } from '../base/cache.js';
import { DAY, HOUR, MINUTE, toEpochDay } from '../base/gregorian.js';
import { calendarOf } from '../format/compiled-format.js';
import type { IntlFormat } from '../format/intl/format.js';
import { printIntl } from '../format/intl/print.js';
import { partsOfIntl } from '../format/parts/intl.js';
import type { DatePart } from '../types/formats.js';
import { type PlacedTime, placeInZone } from '../value/place.js';
import type { Value } from '../value/value.js';
import { UTC } from '../zone/zone.js';

const results = new Map<string, boolean>();

/** Returns whether Intl's range has the month names, full weekdays and padding of its two ends. */
export function keepsFormat(intl: IntlFormat, start: PlacedTime, end: PlacedTime): boolean {
  if (alwaysKeepsFormat(intl, start)) return true;
  // A trial takes as long as the range itself. So one range stands in for all that have the same
  // months, the same fields in common, and the same need of padding.
  const [first, last] = /gregory|buddhist/.test(calendarOf({ intl })!)
    ? standInsFor(start, end)
    : [start.epochDay, end.epochDay];
  return keepsFormatBetween(intl, start.value, first, last);
}

function standInsFor(start: PlacedTime, end: PlacedTime): [number, number] {
  const first = toEpochDay(2001, start.month, start.day < 10 ? 3 : 21);
  const year = start.year === end.year ? 2001 : 2002;
  const last = toEpochDay(year, end.month, end.day < 10 ? 5 : 22);
  return [first, start.epochDay === end.epochDay ? first : last];
}

function keepsFormatBetween(intl: IntlFormat, value: Value, start: number, end: number): boolean {
  function printAndLook(): boolean {
    // The hours are made up, so that the answer depends only on the dates. Pre-paint needs that.
    const first = earlyOn(value, start, 4);
    const last = earlyOn(value, end, 6);
    const range = printIntl(intl, first, last).toLowerCase();
    return [first, last].every((time) => {
      const parts = partsOfIntl(intl, time);
      const hasNames = namesInParts(intl, parts).every((name) =>
        range.includes(name.toLowerCase()),
      );
      return hasNames && hasNumbers(range, paddedNumbersIn(intl, parts));
    });
  }
  return cached(results, keyOf(intl, value) + [start, end], printAndLook, 5000);
}

function keyOf({ dayKey }: IntlFormat, { kind, partial }: Value): string {
  return dayKey + kind + partial;
}

// Days that need padding: February 3, 2001, and one that does in the Persian calendar.
const PADDED_DAY = 11_356;
const PADDED_IN_PERSIAN = 11_404;

/** Days this far apart fall in every month of any calendar, and on every weekday. */
const BETWEEN_SAMPLES = 29;

/**
 * Returns whether a format is kept in ranges of every length, as nearly all are. If so, no range needs a
 * trial of its own, and pre-paint can ignore the dates.
 */
export function alwaysKeepsFormat(intl: IntlFormat, { value }: PlacedTime): boolean {
  const keepsFrom = (start: number): boolean =>
    [0, 1, 32, 400].every((days) => keepsFormatBetween(intl, value, start, start + days));
  const tryAll = (): boolean =>
    keepsFrom(PADDED_IN_PERSIAN) &&
    Array.from({ length: 14 }).every((_, index) => keepsFrom(PADDED_DAY + index * BETWEEN_SAMPLES));
  return cached(results, keyOf(intl, value), tryAll, 5000);
}

/** Returns a time on a date whose hour has one digit, so that padding can be seen. */
function earlyOn(value: Value, epochDay: number, hour: number): PlacedTime {
  return placeInZone(
    UTC,
    { ...value, milliseconds: epochDay * DAY },
    epochDay * DAY + hour * HOUR + 45 * MINUTE,
  );
}

/** Returns the name of the month and the full weekday among the parts of a date. */
function namesInParts({ options }: IntlFormat, parts: DatePart[]): string[] {
  const hasFullWeekday = options.weekday === 'long' || options.dateStyle === 'full';
  return parts.flatMap(({ type, value }, index) => {
    if (type === 'weekday' && hasFullWeekday) return value;
    if (type !== 'month') return [];
    // In Chinese, Japanese and Korean, a month's name is its number and the sign after it: "2月".
    const sign = /^\p{L}/u.exec(parts[index + 1]?.value ?? '')?.[0] ?? '';
    const name = (value + sign).replace(/\.$/, '');
    return /\p{L}/u.test(name) ? name : [];
  });
}

/** Returns the numbers that have two digits because an option or a `dateStyle` asks for that. */
function paddedNumbersIn({ options }: IntlFormat, parts: DatePart[]): string[] {
  const isPadded = ({ type, value }: DatePart): boolean =>
    /^\p{Nd}{2}$/u.test(value) &&
    (options[type as 'day'] === '2-digit' || (!!options.dateStyle && /day$|month/.test(type)));
  return parts.filter(isPadded).map(({ value }) => value);
}

/** Each number counts once, so that a padded day cannot pass for an equal month. */
function hasNumbers(text: string, wanted: string[]): boolean {
  const numbers: string[] = text.match(/\p{Nd}+/gu) ?? [];
  return wanted.every((each) => numbers.includes(each) && numbers.splice(numbers.indexOf(each), 1));
}
