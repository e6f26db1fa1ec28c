// One timer serves all the live text of a page. Each text says how long it stays right, and the
// timer wakes when the first of them expires. Nothing here runs on a server.

import { MINUTE, SECOND } from '../base/gregorian.js';
import { host } from '../settings/host.js';

/** One live text. Its times are epoch milliseconds on the device's clock, with no `clockOffset`. */
export interface Watcher {
  /** The text is right from `from` until just before `until`. */
  from: number;
  until: number;
  /** The end of a countdown. The timer wakes for it on time, even in a hidden tab. */
  endsAt: number;
  /**
   * The least time between two wakes of the page. A thousand rows may change at a thousand
   * different moments. If each waits a little, they share a few wakes.
   */
  spacing: number;
  /** Is called once the text has expired. It must set new values for `from` and `until`. */
  refresh: () => void;
}

/** The spacing for words such as "5 minutes ago", where nobody notices a second's delay. */
export const WORD_SPACING = SECOND;

/**
 * Text that changes each second must wait less than that for a shared wake, or
 * it would skip a number.
 */
const MAX_DELAY_FOR_TICKING_TEXT = 850;

/** `setTimeout` fires at once if it is given a longer delay than this. */
const MAX_TIMEOUT = 2 ** 31 - 1;

const watchers = new Set<Watcher>();
let timer: ReturnType<typeof setTimeout> | undefined;
/** The moment for which the timer is set. */
let nextWake = Infinity;
/** Spacing counts from when the last wake was due, so that the timer's lateness cannot add up. */
let lastWakeWasDue = -Infinity;
/** Asking the host for each of thousands of rows would be slow, so this is read once per wake. */
let isHidden = false;
let stopListening: (() => void) | undefined;

function stopTimer(): void {
  clearTimeout(timer);
  nextWake = Infinity;
}

/** Returns the moment at which a watcher needs a wake. */
function dueAt(watcher: Watcher, now: number): number {
  const { from, spacing } = watcher;
  // A text that claims to have expired before it was printed must not make the timer spin.
  const until = watcher.until > from ? watcher.until : from + SECOND;
  const endsAt = watcher.endsAt > from ? watcher.endsAt : from + SECOND;
  // Text that will never change again, such as an ended countdown, needs no wake at all.
  if (isHidden || until === Infinity) return endsAt;

  const wasClockSetBack = lastWakeWasDue > now;
  const shared = wasClockSetBack ? until : Math.max(until, lastWakeWasDue + spacing);
  const latest = until - from > SECOND ? Infinity : until + MAX_DELAY_FOR_TICKING_TEXT;
  // A timer does not notice that the device slept or its clock was set, so wake once a minute anyway.
  return Math.min(shared, latest, endsAt, now + MINUTE);
}

/** Brings the timer forward if any of these watchers needs an earlier wake. */
function setTimerFor(some: Iterable<Watcher>): void {
  const now = Date.now();
  let due = Infinity;
  for (const watcher of some) due = Math.min(due, dueAt(watcher, now));

  const hasClockJumpedAhead = nextWake < now - SECOND;
  if (due >= nextWake && !hasClockJumpedAhead) return;
  stopTimer();
  nextWake = hasClockJumpedAhead ? now : Math.max(due, now);
  timer = setTimeout(wake, Math.min(nextWake - now, MAX_TIMEOUT));
}

function wake(): void {
  const now = Date.now();
  // A timer can fire a millisecond early. That wake refreshes nothing, so it
  // must not delay the next.
  if (now >= nextWake) lastWakeWasDue = nextWake;
  stopTimer();
  isHidden = host.isHidden();
  for (const watcher of [...watchers]) {
    const isStale = isHidden ? now >= watcher.endsAt : now >= watcher.until || now < watcher.from;
    if (isStale) watcher.refresh();
  }
  setTimerFor(watchers);
}

/** Refreshes a watcher whenever it expires. Returns a function that stops that. */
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
