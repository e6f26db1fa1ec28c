'use client';

import { type ElementType, type ForwardedRef, type Ref, useMemo, useRef, version } from 'react';
import type { ServedElement } from './served-element.js';

/** For a component that hydrates: the record of its element, and a ref that fills it in too. */
export function useServedElement(
  isHydrating: boolean,
  type: ElementType | null,
  forwardedRef: ForwardedRef<HTMLElement>,
): { served: ServedElement | undefined; ref: Ref<HTMLElement> } {
  // Not state, which would cost each of thousands of rows a queue that it never uses.
  // eslint-disable-next-line react-hooks/refs -- it is set once, at mount
  const served = useRef<ServedElement | undefined>(
    isHydrating ? { current: null, stage: 'unchecked' } : undefined,
  ).current;
  const bothRefs = useMemo(
    () => served && forwardedRef && joinRefs(served, forwardedRef),
    [served, forwardedRef],
  );
  // React 18 warns of a ref on a plain function, also inside memo.
  const takesRef =
    typeof ((type as { type?: unknown } | null)?.type ?? type) !== 'function' ||
    parseInt(version) > 18;
  return { served, ref: bothRefs ?? forwardedRef ?? ((takesRef && served) || null) };
}

function joinRefs(
  served: ServedElement,
  ref: NonNullable<ForwardedRef<HTMLElement>>,
): Ref<HTMLElement> {
  return (node) => {
    served.current = node;
    // What a callback returns is its clean-up.
    if (typeof ref === 'function') return ref(node);
    ref.current = node;
  };
}
