import { MINUTE, SECOND } from '../core/base/gregorian.js';
import { host } from '../core/settings/host.js';
import { type ClockFollower, readsAlike } from '../hydration/keep-up-to-date.js';

/** Live text, which holds from one time of the device's clock until another. */
interface Watcher {
  from: number;
  until: number;
  /** How long after the last wake it can ask for another, so that many rows share few wakes. */
  gap: number;
  /** Called once the present is outside that stretch. It sets the next one. */
  refresh: () => void;
}

/** Text that changes each second would skip one if it were kept waiting a whole second. */
const MAX_DELAY = 850;

// One timer serves the page. Nothing here runs on a server, where effects do not.
const watchers = new Set<Watcher>();
let timer: ReturnType<typeof setTimeout> | undefined;
let wakeAt = Infinity;
/** When the last wake was meant for. Timers are always a little late, and that must not add up. */
let lastWake = -Infinity;
let stopListening: (() => void) | undefined;

function stop(): void {
  clearTimeout(timer);
  wakeAt = Infinity;
}

function dueAt({ from, until, gap }: Watcher, now: number): number {
  // If the clock was set back, the last wake lies ahead and must not hold up the next.
  const shared = lastWake > now ? until : Math.max(until, lastWake + gap);
  return until - from > SECOND ? shared : Math.min(shared, until + MAX_DELAY);
}

/**
 * Makes sure of a wake by a time. Waking at least once a minute catches sleep and clock changes,
 * and keeps clear of the limit on a timer's delay.
 */
function wakeBy(due: number, now: number): void {
  // A wake that is long overdue means that the clock jumped ahead, and timers do not follow it.
  if (wakeAt < now - SECOND) {
    stop();
    due = now;
  }
  const at = Math.min(Math.max(due, now), now + MINUTE);
  if (at >= wakeAt || host.isHidden()) return;
  stop();
  wakeAt = at;
  timer = setTimeout(wake, at - now);
}

function wake(): void {
  const now = Date.now();
  // A timer that is a millisecond early has done nothing yet, and must not hold up the next.
  if (now >= wakeAt) lastWake = wakeAt;
  stop();
  if (host.isHidden()) return;
  for (const watcher of [...watchers]) {
    if (now >= watcher.until || now < watcher.from) watcher.refresh();
  }
  let due = Infinity;
  for (const watcher of watchers) due = Math.min(due, dueAt(watcher, now));
  if (watchers.size) wakeBy(due, Date.now());
}

/** Keeps a watcher fresh until the function that comes back is called. */
function watch(watcher: Watcher): () => void {
  if (!watchers.size) stopListening = host.onVisibilityChange(wake);
  watchers.add(watcher);
  const now = Date.now();
  wakeBy(dueAt(watcher, now), now);
  return () => {
    watchers.delete(watcher);
    if (watchers.size) return;
    stop();
    stopListening?.();
  };
}

function followerWith(gap: number): ClockFollower {
  return (shown, formatAgain, onChange, clockOffset) => {
    if (shown.validUntil === undefined) return;
    const watcher: Watcher = {
      from: shown.validFrom! - clockOffset,
      until: shown.validUntil - clockOffset,
      gap,
      refresh() {
        const next = formatAgain();
        watcher.from = (next?.validFrom ?? -Infinity) - clockOffset;
        watcher.until = (next?.validUntil ?? Infinity) - clockOffset;
        if (!readsAlike(next, shown)) onChange();
      },
    };
    return watch(watcher);
  };
}

/** For words, which nobody times: the page wakes about once a second for all of them. */
export const followClock = /* @__PURE__ */ followerWith(SECOND);

/** For timers, whose seconds must be even and whose end must be on time. */
export const followClockClosely = /* @__PURE__ */ followerWith(50);
