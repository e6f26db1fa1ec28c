import { findBoundary } from '../base/bisect.js';
import { cached } from '../base/cache.js';
import { clampToDate, DAY, mod, SECOND } from '../base/gregorian.js';

/**
 * The offset during a span of time: one number, or a transition and the offsets on each side of it.
 */
type Offsets = number | { before: number; at: number; after: Offsets };

// Asking Intl for an offset takes longer than printing a whole pattern. So it is asked only about
// the ends of fixed spans, and the answers are cached. Three days cannot hide a change: the
// shortest one in the tz database that was undone again lasted nearly seven.
const SPAN = 3 * DAY;

// All zones share one cache, so that one limit bounds them all. There are
// fewer than MAX_ZONES zones.
const MAX_ZONES = 1024;
const MAX_SPANS = 50_000;
const spans = new Map<number, Offsets>();
const zoneNumbers = new Map<string, number>();

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/**
 * A "probe" is a formatter that prints "Sun 14:22:18" in a zone. Not every
 * engine can print an offset.
 */
export const PROBE_OPTIONS: Intl.DateTimeFormatOptions = {
  weekday: 'short',
  hour: 'numeric',
  minute: 'numeric',
  second: 'numeric',
  hourCycle: 'h23',
};

/** Returns a zone's offset in seconds, by comparing what its probe prints with the time in UTC. */
export function readOffsetFromIntl(probe: Intl.DateTimeFormat, at: number): number {
  const date = clampToDate(at);
  const [weekday, hour, minute, second] = probe.format(date).split(/\W+/);
  const daysAhead = mod(WEEKDAYS.indexOf(weekday!) - date.getUTCDay() + 1, 7) - 1;
  const hoursAhead = daysAhead * 24 + (+hour! % 24) - date.getUTCHours();
  return (
    hoursAhead * 3600 + (+minute! - date.getUTCMinutes()) * 60 + +second! - date.getUTCSeconds()
  );
}

/** Creates a zone's `offsetAt` function from its probe. */
export function createOffsetLookup(id: string, probe: Intl.DateTimeFormat): (at: number) => number {
  const zoneNumber = cached(zoneNumbers, id, () => zoneNumbers.size, MAX_ZONES);

  const ask = (at: number): number => readOffsetFromIntl(probe, at);

  function findOffsets(from: number, to: number): Offsets {
    const before = ask(from);
    if (before === ask(to)) return before;
    const hasOldOffset = (second: number): boolean => ask(second * SECOND) === before;
    const at = findBoundary(from / SECOND, to / SECOND, hasOldOffset) * SECOND;
    return { before, at, after: findOffsets(at, to) };
  }

  function findSpan(key: number): Offsets {
    const start = Math.floor(key / MAX_ZONES) * SPAN;
    return findOffsets(start, start + SPAN);
  }

  return (at) => {
    const key = (Math.floor(at / SPAN) | 0) * MAX_ZONES + zoneNumber;
    let offsets = cached(spans, key, findSpan, MAX_SPANS);
    while (typeof offsets !== 'number') offsets = at < offsets.at ? offsets.before : offsets.after;
    return offsets;
  };
}
