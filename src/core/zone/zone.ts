import { findBoundary } from '../base/bisect.js';
import { memoize } from '../base/cache.js';
import { type DatelineError, errorAbout } from '../base/errors.js';
import { DAY, SECOND } from '../base/gregorian.js';
import { isText } from '../base/guards.js';
import { parseOffset, printOffset } from './offset-text.js';
import { createOffsetLookup, PROBE_OPTIONS } from './transitions.js';

export interface Zone {
  /** "UTC", an offset such as "+09:00", or an IANA name as it was given. */
  name: string;
  /**
   * Intl's name for the zone. A fixed offset has none, because Node 20's Intl rejects offsets. A
   * zone that pre-paint imagines with a change of the clocks has `""`.
   */
  id?: string;
  /** Returns the seconds east of UTC at an instant. */
  offsetAt: (epochMilliseconds: number) => number;
}

export const UTC: Zone = { name: 'UTC', id: 'UTC', offsetAt: () => 0 };

// Intl also accepts Java's three-letter names, which mislead: "BST" is Bangladesh. So those are
// refused, apart from the few that IANA has too.
const JAVA_NAME = /^(?!gmt|[emh]st|[cemw]et|prc|ro[ck])[a-z]{3}$/i;

// The limit leaves room for every IANA name. An unusable name is cached too, as `false`.
const createZone = /* @__PURE__ */ memoize((name: string): Zone | false => {
  if (/^(z|(etc\/)?(utc|uct|zulu|universal))$/i.test(name)) return UTC;
  // "GMT+2" is east of UTC, as people mean it. "GMT+0" is left to Intl, since
  // it is also an IANA name.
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
  return (isText(name) && name.length < 64 && createZone(name)) || undefined;
}

/** Returns when a zone's offset next changes after `from`, or `until` if that comes first. */
export function nextOffsetChange({ offsetAt }: Zone, from: number, until: number): number {
  const offset = offsetAt(from);
  if (offsetAt(until) === offset) return until;
  const hasOldOffset = (second: number): boolean => offsetAt(second * SECOND) === offset;
  return findBoundary(Math.floor(from / SECOND), until / SECOND, hasOldOffset) * SECOND;
}

export function zoneError(name: unknown): DatelineError {
  return errorAbout(
    'invalid-time-zone',
    name,
    'is not a time zone. Use an IANA name such as "Europe/London", "UTC" or an offset such as "+09:00". Convert other names with windowsTimeZone(), or railsTimeZone() from react-dateline/rails.',
  );
}

/**
 * Returns the offset of a local time, which is given in milliseconds as if it were in UTC. Near a
 * change of the clocks it prefers the earlier offset. So a time that happens twice is the first of
 * the two, and a time that is skipped moves forward.
 */
export function offsetOfWallClock(zone: Zone, wall: number): number {
  const fits = (offset: number): boolean => zone.offsetAt(wall - offset * SECOND) === offset;
  const before = zone.offsetAt(wall - DAY);
  const after = zone.offsetAt(wall + DAY);
  return fits(before) || !fits(after) ? before : after;
}
