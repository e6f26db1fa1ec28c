import { isText } from '../base/guards.js';
import type { FormatCall } from '../settings/call.js';
import { fromMilliseconds, fromSeconds } from './read-epoch.js';
import { readText } from './read-text.js';
import { unreadable, type Value } from './value.js';

export function readJson(call: FormatCall, object: Record<string, unknown>): Value {
  const { $date, date, timezone } = object;
  if ($date != null) {
    const { $numberLong = $date } = $date as { $numberLong?: string };
    if (isText($date)) return readText(call, $date);
    if (/^-?\d+$/.test(`${$numberLong}`)) return fromMilliseconds(object, +$numberLong);
  }
  if (isText(date) && isText(timezone)) {
    // Type 3 is an IANA name, which "CET" can be. The others are offsets and abbreviations.
    return readText(
      call,
      object.timezone_type === 3 ? `${date}[${timezone}]` : `${date} ${timezone}`,
    );
  }

  const seconds = `${object.seconds ?? object._seconds}`;
  const nanoseconds = `${object.nanoseconds ?? object._nanoseconds ?? object.nanos ?? 0}`;
  const isDuration = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'milliseconds'].some(
    (unit) => unit in object,
  );
  // These types end with the year 9999, at twelve digits. Thirteen are milliseconds by mistake.
  if (isDuration || !/^-?\d{1,12}$/.test(seconds) || !/^\d{1,9}$/.test(nanoseconds))
    throw unreadable(object);
  return fromSeconds(object, +seconds, +nanoseconds);
}
