'use client';

// What hydration learns from React's undocumented behaviour.
// test/react/internals.test.tsx fails if React changes any of it. Even then, each
// function here falls back to the answer that keeps text true.
import { type Component, useSyncExternalStore } from 'react';

function doNothing(): void {}

function subscribeToNothing(): () => void {
  return doNothing;
}

/**
 * Returns whether this render is the server's, or hydrates its HTML. React reveals that only by
 * which snapshot it asks for. Both snapshots are the same value, because React answers a
 * difference with a second, synchronous render, which discards the HTML of any Suspense boundary
 * below that has not hydrated.
 */
export function useIsHydrating(): boolean {
  /* eslint-disable react-hooks/immutability -- React calls it during this render, or not at all */
  let isHydrating = false;
  useSyncExternalStore(subscribeToNothing, doNothing, () => {
    isHydrating = true;
  });
  /* eslint-enable react-hooks/immutability */
  return isHydrating;
}

/**
 * The fields that the kit reads of a fiber, React's record of a component or a
 * node. Each has two copies.
 */
interface Fiber {
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  stateNode: Partial<Node> | null;
  memoizedProps: unknown;
  memoizedState: (Hook & { dehydrated?: unknown }) | null;
}

interface Hook {
  queue?: { dispatch?: unknown } | null;
  next?: Hook | null;
}

/** Once a boundary has hydrated, the newer copy of its fiber no longer has `dehydrated`. */
function isUnhydrated({ memoizedState, alternate }: Fiber): boolean {
  return !!(memoizedState?.dehydrated && (!alternate || alternate.memoizedState?.dehydrated));
}

const SHOW_ELEMENTS_AND_COMMENTS = 0x81;

/**
 * React starts each boundary with a "$" or "&" comment, and keeps the
 * boundary's fiber on that node.
 */
function boundariesIn(root: Node): Fiber[] {
  const boundaries: Fiber[] = [];
  const walker = document.createTreeWalker(root, SHOW_ELEMENTS_AND_COMMENTS);
  while (walker.nextNode()) {
    const node = walker.currentNode as HTMLIFrameElement;
    const inner = node.shadowRoot ?? node.contentDocument;
    if (inner) boundaries.push(...boundariesIn(inner));
    if (!/^[$&]/.test(node.nodeValue ?? '')) continue;
    const fiber = Object.entries(node).find(([key]) => key.startsWith('__reactFiber$'))?.[1];
    if (fiber) boundaries.push(fiber);
  }
  return boundaries;
}

/**
 * Returns the state setters of every component above a Suspense or Activity boundary
 * that has not hydrated, because its code, HTML or style sheet is still loading. If none
 * are found, no hook waits.
 */
export function settersAboveUnhydrated(): Set<unknown> {
  const setters = new Set<unknown>();
  const boundaries = globalThis.document ? boundariesIn(document) : [];
  for (const boundary of boundaries.filter(isUnhydrated)) {
    for (let above = boundary.return; above; above = above.return) {
      let hook: Hook | null | undefined = above.memoizedState;
      for (; hook?.queue !== undefined; hook = hook.next) setters.add(hook.queue?.dispatch);
    }
  }
  return setters;
}

/**
 * Returns all the fibers below a component. Nothing says which copy is the
 * newer, so it follows both.
 */
function fibersIn(instance: Component): Fiber[] {
  const fibers = new Set([(instance as { _reactInternals?: Fiber })._reactInternals]);
  for (const fiber of fibers) {
    for (const copy of [fiber, fiber?.alternate])
      for (let child = copy?.child; child; child = child.sibling) fibers.add(child);
  }
  return [...fibers].slice(1) as Fiber[];
}

/** Returns whether a class component contains a boundary that has not hydrated. */
export function holdsUnhydrated(instance: Component): boolean {
  return fibersIn(instance).some(isUnhydrated);
}

/** A DOM node, with the props that React believes it to have. For a text node, that is its text. */
export type RenderedNode = [node: Node, ...believed: (string | Record<string, unknown>)[]];

/**
 * Returns the DOM nodes of a class component without needing a ref, each with
 * the props of both fibers.
 */
export function nodesOf(instance: Component): RenderedNode[] {
  return fibersIn(instance)
    .filter(({ stateNode, memoizedProps }) => stateNode?.nodeType && memoizedProps)
    .map((fiber) => {
      const { memoizedProps: otherProps } = fiber.alternate ?? fiber;
      return [fiber.stateNode, fiber.memoizedProps, otherProps] as RenderedNode;
    });
}
