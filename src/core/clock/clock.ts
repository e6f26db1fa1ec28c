// One timer serves all the live text of a page. Nothing here runs on a server.

import { MINUTE, SECOND } from '../base/gregorian.js';
import { host } from '../settings/host.js';

/** Some live text. Its times are those of the device's clock. */
export interface Watcher {
  /** The text holds from one moment until just before another. */
  from: number;
  until: number;
  /** A moment that is kept to the millisecond, and also in a hidden tab: the end of a countdown. */
  endsAt: number;
  /**
   * The least time that it asks for between two wakes of the page. A thousand rows may change at a
   * thousand moments, and by each waiting a little they share a few wakes.
   */
  spacing: number;
  /** Called once the present is outside its stretch. It sets the next one. */
  refresh: () => void;
}

/** The spacing for words, which nobody times. */
export const WORD_SPACING = SECOND;

/** Text that changes each second waits less than that for a shared wake, or it would skip a number. */
const MAX_WAIT_OF_SECONDS = 850;

/** With a longer delay, a timer goes off at once. */
const MAX_TIMEOUT = 2 ** 31 - 1;

const watchers = new Set<Watcher>();
let timer: ReturnType<typeof setTimeout> | undefined;
/** What the timer is set for. */
let nextWake = Infinity;
/** Spacing counts from when the last wake was due, not when it came, so that lateness cannot add up. */
let lastWakeWasDue = -Infinity;
/** Read at each wake, which a change of it causes, and not for each of thousands of rows. */
let isHidden = false;
let stopListening: (() => void) | undefined;

function stopTimer(): void {
  clearTimeout(timer);
  nextWake = Infinity;
}

/** When a watcher on a visible page wants its wake. */
function dueAt({ from, until, endsAt, spacing }: Watcher, now: number): number {
  const wasClockSetBack = lastWakeWasDue > now;
  const shared = wasClockSetBack ? until : Math.max(until, lastWakeWasDue + spacing);
  const latest = until - from > SECOND ? Infinity : until + MAX_WAIT_OF_SECONDS;
  // Timers do not follow a sleep or a change of the clock, so those are looked for once a minute.
  return Math.min(shared, latest, endsAt, now + MINUTE);
}

/** Makes sure of a wake in time for some watchers. */
function setTimerFor(some: Iterable<Watcher>): void {
  const now = Date.now();
  let due = Infinity;
  for (const watcher of some) due = Math.min(due, isHidden ? watcher.endsAt : dueAt(watcher, now));

  const hasClockJumpedAhead = nextWake < now - SECOND;
  if (due >= nextWake && !hasClockJumpedAhead) return;
  stopTimer();
  nextWake = hasClockJumpedAhead ? now : Math.max(due, now);
  timer = setTimeout(wake, Math.min(nextWake - now, MAX_TIMEOUT));
}

function wake(): void {
  const now = Date.now();
  // A timer that is a millisecond early has done nothing yet, and must not hold up the next.
  if (now >= nextWake) lastWakeWasDue = nextWake;
  stopTimer();
  isHidden = host.isHidden();
  for (const watcher of [...watchers]) {
    const isStale = isHidden ? now >= watcher.endsAt : now >= watcher.until || now < watcher.from;
    if (isStale) watcher.refresh();
  }
  setTimerFor(watchers);
}

/** Keeps a watcher fresh until the function that comes back is called. */
export function watch(watcher: Watcher): () => void {
  if (!watchers.size) {
    isHidden = host.isHidden();
    stopListening = host.onVisibilityChange(wake);
  }
  watchers.add(watcher);
  setTimerFor([watcher]);
  return () => {
    watchers.delete(watcher);
    if (watchers.size) return;
    stopTimer();
    stopListening?.();
  };
}
