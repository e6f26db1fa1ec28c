'use client';

import {
  createElement,
  createRef,
  type ElementType,
  type ForwardedRef,
  type ReactElement,
  type Ref,
  useMemo,
  useRef,
} from 'react';
import { isText } from '../core/base/guards.js';
import type { Attributes } from '../markup/element.js';
import { ServedComponent } from './served-component.js';
import type { ServedRef } from './served-element.js';

/** `served` is only for a component that hydrates. `ref` is for its element. */
export function useServedRef(
  isHydrating: boolean,
  type: ElementType | null,
  forwardedRef: ForwardedRef<HTMLElement>,
): { served: ServedRef | undefined; ref: Ref<HTMLElement> } {
  // Not state, which would cost each of thousands of rows a queue that it never uses.
  // eslint-disable-next-line react-hooks/refs -- it is set once, at mount
  const served = useRef(isHydrating ? createRef<HTMLElement>() : undefined).current;
  const bothRefs = useMemo(
    () => (served && forwardedRef ? joinRefs(served, forwardedRef) : served),
    [served, forwardedRef],
  );
  return { served, ref: (isText(type) && bothRefs) || forwardedRef };
}

function joinRefs(
  served: ServedRef,
  ref: NonNullable<ForwardedRef<HTMLElement>>,
): Ref<HTMLElement> {
  return (node) => {
    served.current = node;
    // What a callback returns is its clean-up.
    if (typeof ref === 'function') return ref(node);
    ref.current = node;
  };
}

export function createServedElement(
  served: ServedRef | undefined,
  type: ElementType,
  attributes: Attributes,
): ReactElement {
  const children = createElement(type, attributes);
  if (!served || isText(type)) return children;
  return createElement(ServedComponent, { ref: served as Ref<ServedComponent>, children });
}
