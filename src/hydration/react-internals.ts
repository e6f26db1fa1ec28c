'use client';

// What React tells of hydration only beyond its documentation. test/react/internals.test.tsx fails if
// React changes any of it.
import { useSyncExternalStore } from 'react';

let askedForServerSnapshot = false;

function subscribeToNothing(): () => void {
  return () => {};
}

function getSnapshot(): void {
  askedForServerSnapshot = false;
}

function getServerSnapshot(): void {
  askedForServerSnapshot = true;
}

/**
 * Whether this render is the server's, or hydrates its HTML. React tells that only by which snapshot
 * it asks for. The two are equal, since it answers a difference with a second, synchronous render,
 * which throws away the HTML of any Suspense boundary below that has not hydrated.
 */
export function useIsHydrating(): boolean {
  useSyncExternalStore(subscribeToNothing, getSnapshot, getServerSnapshot);
  return askedForServerSnapshot;
}

/** The little that is read of React's record of a component, and of each of its hooks. */
interface Fiber {
  return: Fiber | null;
  alternate: Fiber | null;
  memoizedState: (Hook & { dehydrated?: unknown }) | null;
}

interface Hook {
  queue?: { dispatch?: unknown } | null;
  next?: Hook | null;
}

const SHOW_COMMENT = 0x80;

/** React keeps two copies of a fiber. Once the boundary has hydrated, the newer has let go of its HTML. */
function isUnhydrated({ memoizedState, alternate }: Fiber): boolean {
  return !!(memoizedState?.dehydrated && (!alternate || alternate.memoizedState?.dehydrated));
}

/**
 * The state setters of each component that has a Suspense or Activity boundary below it which has not
 * hydrated: its code, its HTML or its style sheet is still to come. React opens each boundary with a
 * comment, "$" or "&", and keeps the boundary's fiber on that node.
 */
export function settersAboveUnhydrated(): Set<unknown> {
  const setters = new Set<unknown>();
  const comments = globalThis.document?.createTreeWalker(document, SHOW_COMMENT);
  for (let comment; (comment = comments?.nextNode());) {
    if (!/^[$&]/.test(comment.nodeValue!)) continue;
    const boundary = Object.entries(comment).find(([key]) => key.startsWith('__reactFiber$'))?.[1];
    if (!boundary || !isUnhydrated(boundary)) continue;
    for (let above: Fiber | null = boundary.return; above; above = above.return) {
      for (
        let hook: Hook | null | undefined = above.memoizedState;
        hook?.queue !== undefined;
        hook = hook.next
      )
        setters.add(hook.queue?.dispatch);
    }
  }
  return setters;
}
