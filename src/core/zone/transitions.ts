import { findBoundary } from '../base/bisect.js';
import { cached } from '../base/cache.js';
import { clampToDate, DAY, mod, SECOND } from '../base/gregorian.js';

/** The offset during a stretch of time: one number, or a transition and what follows it. */
type Offsets = number | { before: number; at: number; after: Offsets };

// Asking Intl for an offset costs more than printing a whole pattern, so it is asked only about
// the ends of fixed spans. A span of three days cannot hide a change: the shortest one that the tz
// database undoes again lasts nearly seven.
const SPAN = 3 * DAY;

// All zones share one cache, and so one bound. The tz database has fewer than MAX_ZONES names.
const MAX_ZONES = 1024;
const MAX_SPANS = 50_000;
const spans = new Map<number, Offsets>();
const zoneNumbers = new Map<string, number>();

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/** What a zone's probe prints: "Sun 14:22:18". Not every engine can print an offset. */
export const PROBE_OPTIONS: Intl.DateTimeFormatOptions = {
  weekday: 'short',
  hour: 'numeric',
  minute: 'numeric',
  second: 'numeric',
  hourCycle: 'h23',
};

/** A zone's offset in seconds, from an en-US formatter with PROBE_OPTIONS. */
export function readOffsetFromIntl(probe: Intl.DateTimeFormat, at: number): number {
  const date = clampToDate(at);
  const [weekday, hour, minute, second] = probe.format(date).split(/\W+/);
  const daysAhead = mod(WEEKDAYS.indexOf(weekday!) - date.getUTCDay() + 1, 7) - 1;
  const hoursAhead = daysAhead * 24 + (+hour! % 24) - date.getUTCHours();
  return (
    hoursAhead * 3600 + (+minute! - date.getUTCMinutes()) * 60 + +second! - date.getUTCSeconds()
  );
}

/** Makes the offset lookup for a zone, from its probe. */
export function createOffsetLookup(id: string, probe: Intl.DateTimeFormat): (at: number) => number {
  const zoneNumber = cached(zoneNumbers, id, () => zoneNumbers.size, MAX_ZONES);

  const ask = (at: number): number => readOffsetFromIntl(probe, at);

  function findOffsets(from: number, to: number): Offsets {
    const before = ask(from);
    if (before === ask(to)) return before;
    const second = findBoundary(
      from / SECOND,
      to / SECOND,
      (each) => ask(each * SECOND) === before,
    );
    const at = second * SECOND;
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
