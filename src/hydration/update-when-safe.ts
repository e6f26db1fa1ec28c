// A hook is in an app's component, and rendering that can throw away the HTML of a boundary below it
// that has not hydrated. A transition would spare some, but it sets off view transitions, and may not
// be shown before that boundary is. So the update waits a while, and is then an ordinary one.
import { settersAboveUnhydrated } from './react-internals.js';

type Setter = () => void;

const RECHECK_DELAY = 30;
const DEFAULT_MAX_WAIT = 10_000;

/** A component waits once at most. Only the server's HTML has such boundaries, so none come later. */
const finishedWaiting = new WeakSet<Setter>();
/** Each setter that waits, with the time at which it stops. */
const deadlines = new Map<Setter, number>();
let blocked: Set<unknown> | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function isBlocked(setter: Setter): boolean {
  if (!blocked) {
    // One look at the page serves all the hooks that update together.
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

/** Renders a component again, given its own state setter, once that costs no boundary its HTML. */
export function updateWhenSafe(setter: Setter, maxWait: number = DEFAULT_MAX_WAIT): void {
  updateOrWait(setter, Math.min(deadlines.get(setter) ?? Infinity, performance.now() + maxWait));
}
