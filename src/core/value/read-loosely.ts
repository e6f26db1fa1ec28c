import { ambiguousValue } from '../base/errors.js';
import { DAY } from '../base/gregorian.js';
import { isText } from '../base/guards.js';
import type { FormatCall } from '../settings/call.js';
import type { EpochUnit } from '../types/values.js';
import { refuseYearInOtherDigits } from './other-calendars.js';
import { fromMilliseconds, readEpoch } from './read-epoch.js';
import { readJson } from './read-json.js';
import { readText } from './read-text.js';
import { DATE_IN_DIGITS, TICKS } from './suspicious-epoch.js';
import { normalizeCharacters } from './tidy.js';
import type { Value } from './value.js';

// .NET's JSON date, which is always in milliseconds.
const DOT_NET_DATE = /^\/date\((?<epoch>-?\d+)(?<offset>[+-]\d{4})?\)\/$/i;

/** Reads all text that is not ISO, and the JSON of back ends. */
export function readLoosely(
  call: FormatCall,
  input: string | object,
  epochUnit: EpochUnit | undefined,
): Value {
  if (!isText(input)) return readJson(call, input as Record<string, unknown>);

  const text = normalizeCharacters(input);
  const isSmallUnit = epochUnit === 'microseconds' || epochUnit === 'nanoseconds';
  const isEpoch = (isSmallUnit ? /^-?\d{9,}(\.\d+)?$/ : /^-?\d{9,13}(\.\d+)?$/).test(text);
  // "200102030405" could be 04:05 on February 3, 2001, or an epoch in 1976.
  const isDateAndMinute = text.length === 12 && DATE_IN_DIGITS.test(text);
  if (TICKS.test(text) || (isEpoch && (epochUnit || !isDateAndMinute)))
    return readEpoch(call, text, epochUnit);

  // Digits alone are a year (4), an ordinal date (7), a date (8), or a date and time (14).
  if (/^\d+$/.test(text) && ![4, 7, 8, 14].includes(text.length)) {
    throw ambiguousValue(
      input,
      'could be a date or an epoch. For an epoch, give a number or set epochUnit. For a date, read it with strptime().',
    );
  }
  const { epoch, offset } = DOT_NET_DATE.exec(text)?.groups ?? {};
  if (epoch) return fromMilliseconds(input, +epoch, offset);

  const value = readText(call, text);
  refuseYearInOtherDigits(input, Math.floor(value.milliseconds / DAY));
  return value;
}
