import { ambiguousValue, type DatelineError, invalidValue } from '../base/errors.js';
import { DAY, toEpochDay } from '../base/gregorian.js';
import type { FormatCall } from '../settings/call.js';
import { findZone } from '../zone/zone.js';
import {
  dateTimeValue,
  splitAnnotations,
  type TimeOfDay,
  timeValue,
  toTimeOfDay,
} from './from-fields.js';
import { ARRANGEMENTS, type Fields, type Layouts } from './layouts.js';
import { readDate } from './read-date.js';
import { readIso, toExtended } from './read-iso.js';
import { offsetForAbbreviation, readZone } from './read-zone.js';
import { tidy } from './tidy.js';
import { looksMachineMade, refuseTwoTimes } from './two-times.js';
import { impossibleDateError, MAX_TEXT_LENGTH, unreadableError, type Value } from './value.js';

// An IANA name in place of the offset.
const BARE_ZONE_NAME = / ([a-z]+\/[a-z]\S+)\s*$/i;

/** Parses every spelling of a date or a time, except an epoch. */
export function readText(call: FormatCall, input: string): Value {
  if (input.length > MAX_TEXT_LENGTH) throw unreadableError(input);
  return readIso(input) ?? readByLayouts(call, input);
}

/** Returns the error for text in no known layout, with its cause if that is a common one. */
function explainUnreadable(input: string): DatelineError {
  if (/^(["']).+\1$/.test(input))
    return invalidValue(
      input,
      'has quotes around it, as if it were JSON. Parse it, or remove them.',
    );
  if (!/^\d\d?[-/.]\d\d?$/.test(input)) return unreadableError(input);
  const fix = 'Give a whole date, or for a day with no year, text such as "--10-01".';
  return invalidValue(input, `has no year, and does not say which is the month. ${fix}`);
}

function readByLayouts(call: FormatCall, input: string): Value {
  const text = toExtended(tidy(input));
  const fields = matchLayouts(text);
  if (!fields) throw explainUnreadable(input);
  if (!fields.hour) return readDate(call, input, fields);

  const clock = readClock(input, fields);
  const hasDate = fields.year ?? fields.shortYear;
  if (fields.zone) {
    // Only the century matters, and the date cannot be read yet: its own faults are the lesser ones.
    const startOfYear = toEpochDay(+((!fields.era && fields.year) || 2000), 1, 1) * DAY;
    refuseTwoTimes(
      input,
      clock.precision,
      fields.afterTime!,
      looksMachineMade(input, text, fields.afterTime!),
      startOfYear,
    );
  }
  const zoneName = BARE_ZONE_NAME.exec(input)?.[1] ?? splitAnnotations(input)[1];
  const written = fields.zone === zoneName ? undefined : fields.zone;
  if (!hasDate) {
    // Temporal ignores a zone's name in brackets after a time alone. A number there is never dropped.
    if (!fields.zone && !/\d/.test(zoneName ?? '')) return timeValue(input, clock);
    // This throws a better error if the text after the time is not a zone at all.
    if (written) readZone(input, written);
    throw ambiguousValue(input, 'has a zone but no date. Add one, or drop the zone.');
  }

  const midnight = readDate(call, input, fields).milliseconds;
  const offset = written && readOffset(call, input, written, midnight + clock.milliseconds);
  return dateTimeValue(input, midnight / DAY, clock, offset, zoneName);
}

/**
 * Returns the offset for a zone in text. "CST" is Chicago's, as in mail, unless
 * `inputTimeZone` uses it.
 */
function readOffset(call: FormatCall, input: string, written: string, wall: number): string {
  // "auto" is not tried, since it would make one text a different instant for each viewer.
  const zone = /^(?!utc|gmt)[a-z]+$/i.test(written) && findZone(call.inputTimeZone);
  return (zone && offsetForAbbreviation(written, zone, wall)) || readZone(input, written);
}

function readClock(
  input: string,
  { hour, minute = '0', second, fraction, am, pm }: Fields,
): TimeOfDay {
  const period = am ?? pm;
  if (period && +hour! > 12) throw impossibleDateError(input);
  const hours = period ? (+hour! % 12) + (pm ? 12 : 0) : +hour!;
  return toTimeOfDay(input, hours, +minute, second ? +second : undefined, fraction);
}

/** Returns the fields of the first arrangement of layouts that matches the whole text. */
function matchLayouts(text: string): Fields | undefined {
  for (const segments of ARRANGEMENTS) {
    const fields = matchSegments(text, 0, segments);
    if (fields) return fields;
  }
}

function matchSegments(
  text: string,
  start: number,
  [segment, ...rest]: readonly Layouts[],
): Fields | undefined {
  if (!segment) return start === text.length ? {} : undefined;
  for (const layout of segment) {
    layout.lastIndex = start;
    const match = layout.exec(text);
    const fields = match && matchSegments(text, layout.lastIndex, rest);
    if (!fields) continue;
    if (match.groups?.hour) fields.afterTime = text.slice(start + match[0].length);
    // A group that did not match is `undefined`, and must not hide the same group of a later segment.
    for (const [name, text] of Object.entries(match.groups ?? {}))
      fields[name as keyof Fields] ??= text;
    return fields;
  }
}
