// Reads the objects in which back ends send a date: MongoDB, PHP, calendar APIs,
// Firestore and protobuf.

import { invalidValue } from '../base/errors.js';
import { DAY, dayOfDate } from '../base/gregorian.js';
import { isText, isUnset } from '../base/guards.js';
import type { FormatCall } from '../settings/call.js';
import { findZone, zoneError } from '../zone/zone.js';
import { dateValue } from './from-fields.js';
import { refuseYearOfLanguage } from './other-calendars.js';
import { fromMilliseconds, fromSeconds } from './read-epoch.js';
import { readText } from './read-text.js';
import { unreadableError, type Value } from './value.js';

export function readJson(call: FormatCall, object: Record<string, unknown>): Value {
  const value = readKnownKeys(call, object);
  refuseYearOfLanguage(call.locale.tag, value.input, value.milliseconds);
  // The time has no offset and has been given no zone, so any zone that the object names would be lost.
  if (value.kind === 'wall-clock' || value.kind === 'time') {
    const { timeZone } = object;
    if (timeZone && 'dateTime' in object && !findZone(timeZone)) throw zoneError(timeZone);
    const [key] = Object.entries(object).find(namesZone) ?? [];
    if (key) {
      const fix = 'Give { dateTime, timeZone } with a date and a time, or text with an offset.';
      throw invalidValue(object, `has a zone or an offset in "${key}", which is not read. ${fix}`);
    }
  }
  return value;
}

/** Returns whether a key's name says that it holds a zone or an offset, or its value is one. */
function namesZone([key, value]: [string, unknown]): boolean {
  if (isUnset(value) || value === false) return false;
  const words = key.replace(/([a-z])(?=[A-Z])|_/g, '$1 ');
  const isZone = isText(value) && /[/:]/.test(value) && findZone(value);
  return !!isZone || /timezone|offset|tz\b|\b(zone|tz|utc|gmt)/i.test(words);
}

function readKnownKeys(call: FormatCall, object: Record<string, unknown>): Value {
  const { $date, date, timezone, dateTime, year, month, day } = object;
  if ($date != null) {
    const { $numberLong = $date } = $date as { $numberLong?: string };
    if (isText($date)) return readText(call, $date);
    if (/^-?\d+$/.test(`${$numberLong}`)) return fromMilliseconds(object, +$numberLong);
  }
  if (isText(date) && isText(timezone)) {
    // PHP's type 3 is an IANA name, even "CET". Its other types are offsets and abbreviations.
    return readText(
      call,
      object.timezone_type === 3 ? `${date}[${timezone}]` : `${date} ${timezone}`,
    );
  }
  // These keys would be silently ignored below, and each library means something else by them.
  const hasOtherDateFields = Object.keys(object).some((key) =>
    /^(hours?|time|(time_?)?zone|offset|calendar|_?seconds)$/.test(key),
  );
  if (!hasOtherDateFields) {
    // Calendar APIs send `dateTime` for an event with a time, and `date` for an all-day event.
    const zone = findZone(object.timeZone);
    if (isText(dateTime)) return readText(call, zone ? `${dateTime}[${zone.name}]` : dateTime);
    if (isText(date) && date.length === 10) return readText(call, date);
    const fields = [year, month, day].join('/');
    if (/^[1-9]\d{3}\/\d\d?\/\d\d?$/.test(fields)) {
      refuseYearOfLanguage(call.locale.tag, fields, dayOfDate(Number(year), 1, 1) * DAY);
      return dateValue(object, dayOfDate(Number(year), Number(month), Number(day)));
    }
  }

  const seconds = `${object.seconds ?? object._seconds}`;
  const nanoseconds = `${object.nanoseconds ?? object._nanoseconds ?? object.nanos ?? 0}`;
  const isDuration = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'milliseconds'].some(
    (unit) => unit in object,
  );
  // Timestamps end with the year 9999, at twelve digits. Thirteen digits are
  // milliseconds by mistake.
  if (isDuration || !/^-?\d{1,12}$/.test(seconds) || !/^\d{1,9}$/.test(nanoseconds))
    throw unreadableError(object);
  return fromSeconds(object, +seconds, +nanoseconds);
}
