// If a component re-renders while a Suspense boundary below it has not hydrated, React discards
// that boundary's server HTML. The kit's hooks run in an app's components, which may have such
// boundaries. So their updates wait a while. A transition would save some boundaries, but it starts
// view transitions, and it may not be shown until the boundary is.
import { settersAboveUnhydrated } from './react-internals.js';

type Setter = () => void;

const RECHECK_DELAY = 30;
const DEFAULT_MAX_WAIT = 10_000;

/**
 * A component waits at most once. Such boundaries come only from the server's
 * HTML, so none appear later.
 */
const finishedWaiting = new WeakSet<Setter>();
/** Each setter that is waiting, with the time at which it gives up. */
const deadlines = new Map<Setter, number>();
let blocked: Set<unknown> | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function isBlocked(setter: Setter): boolean {
  if (!blocked) {
    // One search of the page serves all the hooks that update in the same task.
    blocked = settersAboveUnhydrated();
    void Promise.resolve().then(() => {
      blocked = undefined;
    });
  }
  return blocked.has(setter);
}

function updateOrWait(setter: Setter, deadline: number): void {
  if (!finishedWaiting.has(setter) && performance.now() < deadline && isBlocked(setter)) {
    deadlines.set(setter, deadline);
    timer ??= setTimeout(recheck, RECHECK_DELAY);
  } else {
    deadlines.delete(setter);
    finishedWaiting.add(setter);
    setter();
  }
}

function recheck(): void {
  timer = undefined;
  for (const [setter, deadline] of deadlines) updateOrWait(setter, deadline);
}

/**
 * Calls a component's state setter once no boundary would lose its HTML, or else after `maxWait`.
 */
export function updateWhenSafe(setter: Setter, maxWait: number = DEFAULT_MAX_WAIT): void {
  updateOrWait(setter, Math.min(deadlines.get(setter) ?? Infinity, performance.now() + maxWait));
}
