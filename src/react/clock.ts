import { MINUTE, SECOND } from '../core/base/gregorian.js';
import { host } from '../core/settings/host.js';
import type { ClockFollower } from '../hydration/use-formatted-text.js';

/** Live text, which holds from one time until another. */
interface Watcher {
  from: number;
  until: number;
  /** Called once the present is outside that stretch. It sets the next one. */
  refresh: () => void;
}

// One timer serves the page. Nothing here runs on a server, where effects do not.
const watchers = new Set<Watcher>();
let timer: ReturnType<typeof setTimeout> | undefined;
let wakeAt = Infinity;
let lastWake = -Infinity;
let stopListening: (() => void) | undefined;

function stop(): void {
  clearTimeout(timer);
  wakeAt = Infinity;
}

/**
 * Makes sure of a wake by a time. Waking at least once a minute catches sleep and clock changes,
 * and keeps clear of the limit on a timer's delay.
 */
function wakeBy(due: number): void {
  const now = Date.now();
  // A wake that is long overdue means that the clock jumped ahead, and timers do not follow it.
  if (wakeAt < now - SECOND) {
    stop();
    due = now;
  }
  // If the clock was set back, the last wake lies ahead and must not hold up the next.
  const earliest = Math.max(now, Math.min(lastWake, now) + SECOND);
  const at = Math.min(Math.max(due, earliest), now + MINUTE);
  if (at >= wakeAt || host.isHidden()) return;
  stop();
  wakeAt = at;
  timer = setTimeout(wake, at - now);
}

function wake(): void {
  stop();
  if (host.isHidden()) return;
  const now = (lastWake = Date.now());
  let due = Infinity;
  for (const watcher of [...watchers]) {
    if (now >= watcher.until || now < watcher.from) watcher.refresh();
    due = Math.min(due, watcher.until);
  }
  if (watchers.size) wakeBy(due);
}

/** Keeps a watcher fresh until the function that comes back is called. */
function watch(watcher: Watcher): () => void {
  if (!watchers.size) stopListening = host.onVisibilityChange(wake);
  watchers.add(watcher);
  wakeBy(watcher.until);
  return () => {
    watchers.delete(watcher);
    if (watchers.size) return;
    stop();
    stopListening?.();
  };
}

/** Puts live text on the page's one timer. */
export const followClock: ClockFollower = (
  { text, validFrom, validUntil },
  formatAgain,
  onChange,
) => {
  if (validUntil === undefined) return;
  const watcher: Watcher = {
    from: validFrom!,
    until: validUntil,
    refresh() {
      const next = formatAgain();
      watcher.from = next?.validFrom ?? -Infinity;
      watcher.until = next?.validUntil ?? Infinity;
      if (next?.text !== text) onChange();
    },
  };
  return watch(watcher);
};
