import { memoize } from '../base/cache.js';
import { type DatelineError, errorAbout } from '../base/errors.js';
import { DAY, SECOND } from '../base/gregorian.js';
import { parseOffset, printOffset } from './offset-text.js';
import { createOffsetLookup, PROBE_OPTIONS } from './transitions.js';

export interface Zone {
  /** "UTC", an offset such as "+09:00", or an IANA name as it was given. */
  name: string;
  /** Intl's name for the zone. An offset has none, since Node 20's Intl rejects offsets. An imagined place has "". */
  id?: string;
  /** Seconds east of UTC at an instant. */
  offsetAt: (epochMilliseconds: number) => number;
}

export const UTC: Zone = { name: 'UTC', id: 'UTC', offsetAt: () => 0 };

// Intl also takes Java's three-letter names, which mislead: "BST" is Bangladesh. These are IANA's.
const JAVA_NAME = /^(?!gmt|[emh]st|[cemw]et|prc|ro[ck])[a-z]{3}$/i;

// The bound leaves room for every IANA name. An unusable name is remembered too, as false.
const createZone = /* @__PURE__ */ memoize((name: string): Zone | false => {
  if (/^(z|(etc\/)?(utc|uct|zulu|universal))$/i.test(name)) return UTC;
  // East is positive, as people write it. GMT+0 is left to Intl, being a name in the tz database.
  const offset = parseOffset(name.replace(/^(utc|gmt(?![+-]0$))\s?/i, ''));
  if (!isNaN(offset)) return { name: printOffset(offset), offsetAt: () => offset };
  if (JAVA_NAME.test(name) || !/^[a-z]/i.test(name)) return false;
  try {
    const probe = new Intl.DateTimeFormat('en-US', { ...PROBE_OPTIONS, timeZone: name });
    const id = probe.resolvedOptions().timeZone;
    return { name, id, offsetAt: createOffsetLookup(id, probe) };
  } catch {
    return false;
  }
}, 700);

export function findZone(name: unknown): Zone | undefined {
  return (typeof name === 'string' && name.length < 64 && createZone(name)) || undefined;
}

export function zoneError(name: unknown): DatelineError {
  return errorAbout(
    'invalid-time-zone',
    name,
    'is not a time zone. Use an IANA name such as "Europe/London", "UTC" or an offset such as "+09:00". Convert a Rails name with railsTimeZone() from react-dateline/rails.',
  );
}

/**
 * The offset that turns a wall clock (in milliseconds, as if UTC) into an instant. The one from
 * before a transition is preferred: it gives the earlier time in an overlap, and moves forward in
 * a gap.
 */
export function offsetOfWallClock(zone: Zone, wall: number): number {
  const fits = (offset: number): boolean => zone.offsetAt(wall - offset * SECOND) === offset;
  const before = zone.offsetAt(wall - DAY);
  const after = zone.offsetAt(wall + DAY);
  return fits(before) || !fits(after) ? before : after;
}
