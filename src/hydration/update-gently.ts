import { startTransition } from 'react';
import { isStreaming } from './react-internals.js';

const RECHECK_DELAY = 50;
const waiting = new Set<() => void>();

function flush(): void {
  if (isStreaming()) return void setTimeout(flush, RECHECK_DELAY);
  startTransition(() => waiting.forEach((update) => update()));
  waiting.clear();
}

/**
 * Updates an app's component, which may hold a Suspense boundary that has not hydrated. A transition
 * spares that boundary's HTML once it is in the page. Before that, React 19 drops it even so.
 */
export function updateGently(update: () => void): void {
  const isFirst = !waiting.size;
  waiting.add(update);
  if (isFirst) flush();
}
