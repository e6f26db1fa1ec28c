// A hook is in an app's component, and rendering that throws away the HTML of any boundary below it
// that has not hydrated. A transition would spare some, but it sets off view transitions, and before
// React 19.3 holds up the app's own. So the update waits, and is then an ordinary one.
import { startTransition } from 'react';
import { settersAboveUnhydrated } from './react-internals.js';

type Setter = () => void;

const RECHECK_DELAY = 30;
const MAX_WAIT = 10_000;

/** Only the server's HTML has such boundaries, so a component that is once clear of them stays so. */
const clear = new WeakSet<Setter>();
/** Each setter that waits, with the time at which it began to. */
const waiting = new Map<Setter, number>();
let blocked: Set<unknown> | undefined;

function isClear(setter: Setter): boolean {
  if (clear.has(setter)) return true;
  if (!blocked) {
    // One look at the page serves all the hooks that update together.
    blocked = settersAboveUnhydrated();
    void Promise.resolve().then(() => (blocked = undefined));
  }
  return !blocked.has(setter) && !!clear.add(setter);
}

function recheck(): void {
  for (const [setter, since] of waiting) {
    if (isClear(setter)) setter();
    else if (performance.now() - since >= MAX_WAIT) startTransition(setter);
    else continue;
    waiting.delete(setter);
  }
  if (waiting.size) setTimeout(recheck, RECHECK_DELAY);
}

/** Renders a component again, given its own state setter, once that costs no boundary its HTML. */
export function updateWhenSafe(setter: Setter): void {
  if (isClear(setter)) return setter();
  if (!waiting.size) setTimeout(recheck, RECHECK_DELAY);
  if (!waiting.has(setter)) waiting.set(setter, performance.now());
}
