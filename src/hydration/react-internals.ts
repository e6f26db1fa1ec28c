'use client';

// What React tells of hydration only beyond its documentation. test/react/internals.test.tsx fails if
// React changes any of it. If it does, each function here gives the answer that keeps text true.
import { type Component, useSyncExternalStore } from 'react';

function subscribeToNothing(): () => void {
  return () => {};
}

function noSnapshot(): void {}

/**
 * Whether this render is the server's, or hydrates its HTML. React tells that only by which snapshot
 * it asks for. The two are equal, since it answers a difference with a second, synchronous render,
 * which throws away the HTML of any Suspense boundary below that has not hydrated.
 */
export function useIsHydrating(): boolean {
  /* eslint-disable react-hooks/immutability -- React calls it during this render, or not at all */
  let isHydrating = false;
  useSyncExternalStore(subscribeToNothing, noSnapshot, () => {
    isHydrating = true;
  });
  /* eslint-enable react-hooks/immutability */
  return isHydrating;
}

/** The little that is read of React's record of a component or a node. It keeps two copies of each. */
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

/** Once a boundary has hydrated, its newer copy has let go of its HTML. */
function isUnhydrated({ memoizedState, alternate }: Fiber): boolean {
  return !!(memoizedState?.dehydrated && (!alternate || alternate.memoizedState?.dehydrated));
}

const SHOW_ELEMENTS_AND_COMMENTS = 0x81;

/** React opens each boundary with a comment, "$" or "&", and keeps the boundary's fiber on that node. */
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
 * The state setters of each component that has a Suspense or Activity boundary below it which has not
 * hydrated: its code, its HTML or its style sheet is still to come. With none found, no hook waits.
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

/** Nothing says which copy of a fiber is the newer, so this has the children of both. */
function fibersIn(instance: Component): Fiber[] {
  const fibers = new Set([(instance as { _reactInternals?: Fiber })._reactInternals]);
  for (const fiber of fibers) {
    for (const copy of [fiber, fiber?.alternate])
      for (let child = copy?.child; child; child = child.sibling) fibers.add(child);
  }
  return [...fibers].slice(1) as Fiber[];
}

/** Whether a class component holds a boundary that has not hydrated. */
export function holdsUnhydrated(instance: Component): boolean {
  return fibersIn(instance).some(isUnhydrated);
}

/** A node, with the props that React believes it to have, or for a text node the text. */
export type RenderedNode = [node: Node, ...believed: (string | Record<string, unknown>)[]];

/** The nodes of a class component, which no ref need reach. Each has the beliefs of both copies. */
export function nodesOf(instance: Component): RenderedNode[] {
  return fibersIn(instance)
    .filter(({ stateNode, memoizedProps }) => stateNode?.nodeType && memoizedProps)
    .map(
      (fiber) =>
        [
          fiber.stateNode,
          fiber.memoizedProps,
          (fiber.alternate ?? fiber).memoizedProps,
        ] as RenderedNode,
    );
}
