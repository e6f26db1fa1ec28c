// Parses ISO 8601 and SQL text, which needs no feature. Most APIs send this, so digits are read by
// their position. Capturing them in groups would take as long as all the rest of formatting.

import { DAY, dayOfDate, SECOND } from '../base/gregorian.js';
import {
  dateTimeValue,
  dateValue,
  splitAnnotations,
  type TimeOfDay,
  timeValue,
  toTimeOfDay,
} from './from-fields.js';
import { refuseTwoTimes } from './two-times.js';
import { createValue, type Value } from './value.js';

// A fast path for the output of `toISOString`, which takes about 65% longer without it.
const JSON_INSTANT = /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/;

const DATE_AND_TIME = /[+-]?\d{4,6}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?/iy;

// What may follow the time, before any annotations: Z, +09, -05:00
const OFFSET = /^ ?(Z|[+-]\d\d(?::?\d\d){0,2})?$/i;

// 2013-11-03, with any calendar that Temporal adds; 2013 and 2013-11; --11-03
const DATE = /^(?:[+-]?\d{4,6}-\d\d-\d\d(?:\[u-ca=[\w-]+\])?|\d{4}(?:-\d\d)?|--\d\d-\d\d)$/;

const TIME = /^T?\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?$/;

/** Returns `undefined` for text in any other layout. */
export function readIso(input: string): Value | undefined {
  if (JSON_INSTANT.test(input)) return readJsonInstant(input);
  return readExtended(input, input) ?? readExtended(input, toExtended(input.trim()));
}

function readJsonInstant(text: string): Value {
  const seconds = twoDigits(text, 11) * 3600 + twoDigits(text, 14) * 60 + twoDigits(text, 17);
  const fraction = text[19] === '.' ? twoDigits(text, 20) * 10 + text.charCodeAt(22) - 48 : 0;
  return createValue(text, 'instant', dayIn(text) * DAY + seconds * SECOND + fraction, 0, 'Z');
}

/** Puts the separators into ISO's basic layout: 20131103T1422 is 2013-11-03T14:22, and T14 is T14:00. */
export function toExtended(text: string): string {
  return text
    .replace(/(?:((?:^| )\d{4})|^(-)-)(\d\d)(\d\d)(?!\d)/, '$1$2-$3-$4')
    .replace(
      /((?:^|[\d ])T\d\d)(\d\d)?(\d\d)?(?![\d:]|\.\d\d\.)/i,
      (_, hour, minute = '00', second) => `${hour}:${minute}${second ? `:${second}` : ''}`,
    );
}

function readExtended(input: string, text: string): Value | undefined {
  DATE_AND_TIME.lastIndex = 0;
  if (DATE_AND_TIME.test(text)) return readDateAndTime(input, text, DATE_AND_TIME.lastIndex);
  if (TIME.test(text))
    return timeValue(input, clockIn(input, text, text.indexOf(':'), text.length));
  if (!DATE.test(text)) return;
  // A day with no year is placed in a leap year, which has every possible day.
  if (text[1] === '-') return dateValue(input, dayIn(`2000${text.slice(1)}`), 'month-day');
  const partial = text.length === 4 ? 'year' : text.length === 7 ? 'month' : undefined;
  return dateValue(input, dayIn(partial ? `${text}-01-01` : text), partial);
}

/** Parses a date and a time. Any offset or zone starts at the index `end`. */
function readDateAndTime(input: string, text: string, end: number): Value | undefined {
  const rest = text.slice(end);
  const clock = clockIn(input, text, endOfYear(text) + 9, end);
  const [beforeBrackets, zoneName] = splitAnnotations(rest);
  const offset = OFFSET.exec(beforeBrackets);
  if (!offset) return;
  const epochDay = dayIn(text);
  refuseTwoTimes(input, clock.precision, rest, true, epochDay * DAY);
  return dateTimeValue(input, epochDay, clock, offset[1], zoneName);
}

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

function endOfYear(text: string): number {
  return text[4] === '-' ? 4 : text.indexOf('-', 5);
}

function dayIn(text: string): number {
  const end = endOfYear(text);
  const year = end === 4 ? twoDigits(text, 0) * 100 + twoDigits(text, 2) : parseInt(text);
  return dayOfDate(year, twoDigits(text, end + 1), twoDigits(text, end + 4));
}

function clockIn(input: string, text: string, colon: number, end: number): TimeOfDay {
  const second = end > colon + 3 ? twoDigits(text, colon + 4) : undefined;
  const fraction = text.slice(colon + 7, end);
  return toTimeOfDay(
    input,
    twoDigits(text, colon - 2),
    twoDigits(text, colon + 1),
    second,
    fraction,
  );
}
