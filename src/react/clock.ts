import { MINUTE, SECOND } from '../core/base/gregorian.js';

/** Live text, which holds from one time until another. */
export interface Watcher {
  from: number;
  until: number;
  /** Called once the present is outside that stretch. It sets the next one. */
  refresh: () => void;
}

/** `watch`. Live components hand it to the shared hook, so that others need not bundle the clock. */
export type Watch = typeof watch;

// One timer serves the page. Nothing here runs on a server, where effects do not.
const watchers = new Set<Watcher>();
let timer: ReturnType<typeof setTimeout> | undefined;
let wakeAt = Infinity;
let lastWake = -Infinity;

function stop(): void {
  clearTimeout(timer);
  wakeAt = Infinity;
}

function isHidden(): boolean {
  return globalThis.document?.visibilityState === 'hidden' || globalThis.document?.hidden;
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
  if (at >= wakeAt || isHidden()) return;
  stop();
  wakeAt = at;
  timer = setTimeout(wake, at - now);
}

function wake(): void {
  stop();
  if (isHidden()) return;
  const now = (lastWake = Date.now());
  let due = Infinity;
  for (const watcher of [...watchers]) {
    if (now >= watcher.until || now < watcher.from) watcher.refresh();
    due = Math.min(due, watcher.until);
  }
  if (watchers.size) wakeBy(due);
}

/** Keeps a watcher fresh until the function that comes back is called. */
export function watch(watcher: Watcher): () => void {
  if (!watchers.size) globalThis.document?.addEventListener('visibilitychange', wake);
  watchers.add(watcher);
  wakeBy(watcher.until);
  return () => {
    watchers.delete(watcher);
    if (watchers.size) return;
    stop();
    globalThis.document?.removeEventListener('visibilitychange', wake);
  };
}
