// Creates values from the numbers that a parser has found in text.

import { invalidValue } from '../base/errors.js';
import { DAY, SECOND } from '../base/gregorian.js';
import { parseOffset } from '../zone/offset-text.js';
import { findZone, offsetOfWallClock } from '../zone/zone.js';
import { htmlDate, htmlWallClock } from './html.js';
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
  /** The milliseconds since midnight. For "24:00" it is a whole day. */
  milliseconds: number;
  nanoseconds: number;
  /**
   * How many characters of "14:22:18.000" were written, so that `dateTime` has just as many.
   */
  precision: number;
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
  const precision = fraction ? 9 + fraction.length : second === undefined ? 5 : 8;
  return { milliseconds, nanoseconds: nanoseconds % 1e6, precision };
}

export function timeValue(
  input: string,
  { milliseconds, nanoseconds, precision }: TimeOfDay,
): Value {
  const html = htmlWallClock(milliseconds, precision)!.slice(11);
  return createValue(input, 'time', milliseconds, nanoseconds, undefined, html);
}

/** For each kind of partial date, the slice of "2013-11-03" that it is written as. */
const HTML_OF_PARTIAL = { year: [0, -6], month: [0, -3], 'month-day': [5] };

export function dateValue(input: unknown, epochDay: number, partial?: Value['partial']): Value {
  refuseZeroDate(input, epochDay);
  const value = createValue(input, 'date', epochDay * DAY);
  value.html = partial
    ? htmlDate(epochDay)?.slice(...HTML_OF_PARTIAL[partial])
    : htmlDate(epochDay);
  value.partial = partial;
  return value;
}

/**
 * Returns an instant if the text has an offset or a zone's name, and otherwise a wall-clock time.
 */
export function dateTimeValue(
  input: string,
  epochDay: number,
  clock: TimeOfDay,
  offset: string | undefined,
  zoneName?: string,
): Value {
  refuseZeroDate(input, epochDay);
  const wall = epochDay * DAY + clock.milliseconds;
  // This is checked before the offset is applied, because .NET adds the server's to its unset time.
  if (wall === UNSET_TIME) throw unsetTimeError(input);
  if (!offset && !zoneName) {
    const html = htmlWallClock(wall, clock.precision);
    return createValue(input, 'wall-clock', wall, clock.nanoseconds, undefined, html);
  }

  const zone = findZone(zoneName);
  if (!offset && !zone) throw unreadableError(input);
  // "Z" is the only offset of one letter.
  const written = !offset || offset.length === 1 ? 0 : parseOffset(offset);
  if (isNaN(wall + written)) throw impossibleDateError(input);
  const inZone = zone ? offsetOfWallClock(zone, wall) : written;
  // Temporal rounds an offset to the minute, so the zone's exact offset is
  // used if it is that close.
  const seconds = offset && Math.abs(written - inZone) > 30 ? written : inZone;
  const at = wall - seconds * SECOND;
  return createValue(input, 'instant', at, clock.nanoseconds, zone?.name ?? offset);
}

const ANNOTATIONS = /(?:\[!?([^\s=\]]+)\])?(?:\[!?[a-z_][\w-]*=[\w-]+\])*$/;

/**
 * Splits Temporal's annotations, such as "[Europe/Paris][u-ca=hebrew]", off the end of a text. Brackets
 * that hold part of a time, as in "[14:22]" or "[PM]", are no annotation and stay in the text.
 */
export function splitAnnotations(text: string): [rest: string, zoneName?: string] {
  const { index, 1: zoneName } = ANNOTATIONS.exec(text)!;
  // Every offset in use is a whole number of quarter hours.
  const isZone =
    !/\d|^[ap]m$/i.test(zoneName ?? '') || (findZone(zoneName)?.offsetAt(0) ?? 1) % 900 === 0;
  return isZone ? [text.slice(0, index), zoneName] : [text];
}

/** MySQL's zero date, 0000-00-00, becomes November 30 of the year -1 in PHP. */
const PHP_ZERO_DATE = -719_560;

function refuseZeroDate(input: unknown, epochDay: number): void {
  if (epochDay === PHP_ZERO_DATE && !/bc/i.test(`${input}`))
    throw invalidValue(input, "is how PHP prints MySQL's zero date. Give null for no date.");
}
