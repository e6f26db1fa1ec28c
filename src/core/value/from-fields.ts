// Makes values from the numbers that a reader of text has found.

import { DAY, SECOND } from '../base/gregorian.js';
import { parseOffset } from '../zone/offset-text.js';
import { findZone, offsetOfWallClock } from '../zone/zone.js';
import { htmlDate, htmlTime } from './html.js';
import {
  createValue,
  impossibleDateError,
  unreadableError,
  UNSET_TIME,
  unsetTimeError,
  type Value,
} from './value.js';

/** A time of day. */
export interface TimeOfDay {
  /** Since midnight. 24:00 is a whole day of them. */
  milliseconds: number;
  nanoseconds: number;
  /** How much of "14:22:18.000" was written. */
  length: number;
}

export function toTimeOfDay(
  input: string,
  hour: number,
  minute: number,
  second: number | undefined,
  fraction: string = '',
): TimeOfDay {
  let nanoseconds = 0;
  for (let at = 0; at < 9; at++)
    nanoseconds = nanoseconds * 10 + (at < fraction.length ? fraction.charCodeAt(at) - 48 : 0);
  // A leap second is shown as the second before it.
  const seconds = hour * 3600 + minute * 60 + Math.min(second ?? 0, 59);
  const milliseconds = seconds * SECOND + ((nanoseconds / 1e6) | 0);
  if (milliseconds > DAY || minute > 59 || second! > 60) throw impossibleDateError(input);
  const length = fraction ? 9 + fraction.length : second === undefined ? 5 : 8;
  return { milliseconds, nanoseconds: nanoseconds % 1e6, length };
}

export function timeValue(input: string, { milliseconds, nanoseconds, length }: TimeOfDay): Value {
  const html = htmlTime(milliseconds % DAY).slice(0, length);
  return createValue(input, 'time', milliseconds, nanoseconds, undefined, html);
}

/** The stretch of "2013-11-03" that each part of a date is. */
const HTML_OF_PART = { year: [0, -6], month: [0, -3], 'month-day': [5] };

export function dateValue(input: unknown, epochDay: number, part?: Value['part']): Value {
  const value = createValue(input, 'date', epochDay * DAY);
  value.html = part ? htmlDate(epochDay)?.slice(...HTML_OF_PART[part]) : htmlDate(epochDay);
  value.part = part;
  return value;
}

/** An instant if there is an offset or the name of a zone, and otherwise a wall-clock time. */
export function dateTimeValue(
  input: string,
  epochDay: number,
  clock: TimeOfDay,
  offset: string | undefined,
  zoneName?: string,
): Value {
  const wall = epochDay * DAY + clock.milliseconds;
  // .NET gives it the server's offset.
  if (wall === UNSET_TIME) throw unsetTimeError(input);
  if (!offset && !zoneName) {
    const day = htmlDate(Math.floor(wall / DAY));
    const html = day && `${day}T${timeValue(input, clock).html}`;
    return createValue(input, 'wall-clock', wall, clock.nanoseconds, undefined, html);
  }

  const zone = findZone(zoneName);
  if (!offset && !zone) throw unreadableError(input);
  // "Z" is the only offset of one letter.
  const written = !offset || offset.length === 1 ? 0 : parseOffset(offset);
  if (isNaN(wall + written)) throw impossibleDateError(input);
  const inZone = zone ? offsetOfWallClock(zone, wall) : written;
  // Temporal rounds an offset to the minute, and leaves the seconds to the zone.
  const seconds = offset && Math.abs(written - inZone) > 30 ? written : inZone;
  const at = wall - seconds * SECOND;
  return createValue(input, 'instant', at, clock.nanoseconds, zone?.name ?? offset);
}

/** The IANA name in Temporal's [Europe/Paris][u-ca=hebrew]. */
export function zoneInBrackets(text: string): string | undefined {
  return /\[!?([^=\]]+)\]/.exec(text)?.[1];
}
