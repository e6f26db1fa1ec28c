import { errorAbout } from '../base/errors.js';
import { DAY, SECOND } from '../base/gregorian.js';
import type { FormatCall } from '../settings/call.js';
import { parseOffset } from '../zone/offset-text.js';
import { findZone, offsetOfWallClock } from '../zone/zone.js';
import { htmlDate } from './html.js';
import { matchLayouts } from './match-layouts.js';
import { readDate } from './read-date.js';
import { readTime } from './read-time.js';
import { readZone } from './read-zone.js';
import { tidy } from './tidy.js';
import {
  createValue,
  MAX_TEXT_LENGTH,
  unreadable,
  UNSET_TIME,
  unsetTime,
  type Value,
} from './value.js';

// An IANA name stands in brackets, or in place of the offset.
const ZONE_NAME = /\[!?(?<bracketed>[^=\]]+)\]| (?<bare>[a-z]+\/[a-z]\S+)\s*$/i;

/** Reads every spelling of a date or time other than an epoch. layouts.ts lists them. */
export function readText(call: FormatCall, input: string): Value {
  const fields = input.length <= MAX_TEXT_LENGTH && matchLayouts(tidy(input));
  if (!fields) throw unreadable(input);
  if (!fields.hour) return readDate(call, input, fields);

  const time = readTime(input, fields);
  const { bracketed, bare: zoneName = bracketed } = ZONE_NAME.exec(input)?.groups ?? {};
  const offset = fields.zone && fields.zone !== zoneName ? readZone(input, fields.zone) : undefined;
  if (!(fields.year ?? fields.shortYear)) {
    if (!fields.zone) return time;
    throw errorAbout(
      'ambiguous-value',
      input,
      'has a zone but no date. Add one, or drop the zone.',
    );
  }

  const date = readDate(call, input, fields);
  const wall = date.milliseconds + time.milliseconds;
  // .NET gives it the server's offset.
  if (wall === UNSET_TIME) throw unsetTime(input);
  if (!offset && !zoneName) {
    const day = htmlDate(Math.floor(wall / DAY));
    const html = day && `${day}T${time.html}`;
    return createValue(input, 'wall-clock', wall, time.nanoseconds, undefined, html);
  }

  const zone = findZone(zoneName);
  if (!offset && !zone) throw unreadable(input);
  const written = parseOffset(offset ?? '') || 0;
  const inZone = zone ? offsetOfWallClock(zone, wall) : written;
  // Temporal rounds an offset to the minute, and leaves the seconds to the zone.
  const seconds = offset && Math.abs(written - inZone) > 30 ? written : inZone;
  return createValue(
    input,
    'instant',
    wall - seconds * SECOND,
    time.nanoseconds,
    zone?.name ?? offset,
  );
}
