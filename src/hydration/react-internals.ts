'use client';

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

/** Whether the page has a Suspense boundary whose HTML is still to come, or queued to be shown. */
export function isStreaming(): boolean {
  const { document, $RB: queuedByReact } = globalThis as { document?: Document; $RB?: unknown[] };
  const isArriving =
    document?.readyState === 'loading' && document.querySelector('template[id*="B:"]');
  return !!(isArriving || queuedByReact?.length);
}
