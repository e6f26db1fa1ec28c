import { errorAbout } from '../base/errors.js';
import { DAY } from '../base/gregorian.js';
import type { FormatCall } from '../settings/call.js';
import { type Clock, dateTimeValue, timeValue, toClock, zoneInBrackets } from './from-fields.js';
import type { Fields } from './layouts.js';
import { matchLayouts } from './match-layouts.js';
import { readDate } from './read-date.js';
import { readIso, toExtended } from './read-iso.js';
import { readZone } from './read-zone.js';
import { tidy } from './tidy.js';
import { impossible, MAX_TEXT_LENGTH, unreadable, type Value } from './value.js';

// An IANA name in place of the offset.
const BARE_ZONE_NAME = / ([a-z]+\/[a-z]\S+)\s*$/i;

/** Reads every spelling of a date or time other than an epoch. */
export function readText(call: FormatCall, input: string): Value {
  if (input.length > MAX_TEXT_LENGTH) throw unreadable(input);
  return readIso(input) ?? readByLayouts(call, input);
}

function readByLayouts(call: FormatCall, input: string): Value {
  const fields = matchLayouts(toExtended(tidy(input)));
  if (!fields) throw unreadable(input);
  if (!fields.hour) return readDate(call, input, fields);

  const clock = readClock(input, fields);
  const zoneName = BARE_ZONE_NAME.exec(input)?.[1] ?? zoneInBrackets(input);
  const offset = fields.zone && fields.zone !== zoneName ? readZone(input, fields.zone) : undefined;
  if (fields.year ?? fields.shortYear) {
    const epochDay = readDate(call, input, fields).milliseconds / DAY;
    return dateTimeValue(input, epochDay, clock, offset, zoneName);
  }
  if (!fields.zone) return timeValue(input, clock);
  throw errorAbout('ambiguous-value', input, 'has a zone but no date. Add one, or drop the zone.');
}

function readClock(input: string, { hour, minute = '0', second, fraction, am, pm }: Fields): Clock {
  const hasPeriod = am ?? pm;
  if (hasPeriod && +hour! > 12) throw impossible(input);
  const hours = hasPeriod ? (+hour! % 12) + (pm ? 12 : 0) : +hour!;
  return toClock(input, hours, +minute, second ? +second : undefined, fraction);
}
