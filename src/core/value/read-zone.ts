import { ambiguousValue } from '../base/errors.js';
import { DAY, SECOND } from '../base/gregorian.js';
import { abbreviate } from '../zone/abbreviate.js';
import { parseOffset, printOffset } from '../zone/offset-text.js';
import type { Zone } from '../zone/zone.js';
import { unreadableError } from './value.js';

const UTC_NAME = /^(z|utc?|gmt|(coordinated universal|greenwich mean) time)$/i;

// Names may stand on either side of an offset, as in "CST UTC+8". Go and Rails repeat the offset as the name.
// The PM of "2:22 +0100 PM" is no name, and must not be dropped as one.
const OFFSET =
  /^([a-z]{1,5} ?)?((utc|gmt) ?)?(?<offset>[+-][\d:]+)( (?![ap]m)[a-z]{1,5}| (?<repeat>[+-][\d:]+))?$/i;

// RFC 2822's North American zones, abbreviated or as Intl spells them out.
const AMERICAN = /^([ecmp][sd]t|(eastern|central|mountain|pacific) (standard|daylight) time)$/i;
const HOURS_BEHIND_BY_INITIAL: Record<string, number> = { E: 5, C: 6, M: 7, P: 8 };

/** Parses the zone that follows a time, and returns "Z" or an offset. */
export function readZone(input: unknown, text: string): string {
  if (UTC_NAME.test(text)) return 'Z';

  // People sometimes leave a space after the plus.
  const { offset, repeat = offset } = OFFSET.exec(text.replace('+ ', '+'))?.groups ?? {};
  if (offset && parseOffset(offset) === parseOffset(repeat!)) return offset;

  if (AMERICAN.test(text)) {
    const isSummer = /dt|daylight/i.test(text);
    return `-${HOURS_BEHIND_BY_INITIAL[text[0]!.toUpperCase()]! - +isSummer}`;
  }

  if (!/^[a-z]{1,5}$| time$/i.test(text)) throw unreadableError(input);
  throw ambiguousValue(
    input,
    'has a zone name that does not fix an offset. Add one, such as +05:30, or set an inputTimeZone that has it on that day.',
  );
}

/**
 * Returns the offset that an abbreviation stands for in a zone at a local time, if
 * the zone uses it then.
 */
export function offsetForAbbreviation(name: string, zone: Zone, wall: number): string | undefined {
  // In an hour that is repeated, the name tells which of the two is meant.
  for (const offset of [zone.offsetAt(wall - DAY), zone.offsetAt(wall + DAY)]) {
    const at = wall - offset * SECOND;
    const actual = zone.offsetAt(at) === offset && abbreviate(zone, at, offset);
    if (actual && actual.toUpperCase() === name.toUpperCase()) return printOffset(offset);
  }
}
