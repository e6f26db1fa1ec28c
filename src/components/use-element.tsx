'use client';

import {
  createElement,
  type ForwardedRef,
  Fragment,
  type ReactElement,
  useContext,
  useRef,
} from 'react';
import type { FormattedText } from '../core/format/formatted-text.js';
import type { ClockFollower } from '../hydration/keep-up-to-date.js';
import { useIsHydrating } from '../hydration/react-internals.js';
import { ServedElement } from '../hydration/served-element.js';
import type { ComponentDefinition } from '../markup/definition.js';
import type { ElementProps, FallbackSettings } from '../markup/element-props.js';
import { type Attributes, attributesFor, elementTypeFor } from '../markup/element.js';
import { createFallback } from '../markup/fallback.js';
import { type DateContextValue, FallbackContext } from '../react/context.js';
import { useRerenderWhenStale } from '../react/use-rerender.js';

/** This is a separate component so that a new fallback re-renders only the rows that show it. */
function Fallback({
  render,
}: {
  render: (inherited: FallbackSettings) => ReactElement;
}): ReactElement {
  return render(useContext(FallbackContext));
}

function textOf({ text }: FormattedText): string {
  return text;
}

/** Returns the record of the server's element, or `undefined` if the component did not hydrate. */
function useServedElement(isHydrating: boolean): ServedElement | undefined {
  // State would cost each of thousands of rows an update queue that it never uses.
  // eslint-disable-next-line react-hooks/refs -- it is set once, at mount
  return useRef(isHydrating ? new ServedElement() : undefined).current;
}

/**
 * Renders any of the kit's components: it formats the value, builds the element
 * and keeps it up to date.
 */
export function useElement<Props extends ElementProps>(
  context: DateContextValue,
  definition: ComponentDefinition<Props>,
  props: Props,
  forwardedRef: ForwardedRef<HTMLElement>,
  followClock?: ClockFollower,
): ReactElement {
  const isHydrating = useIsHydrating();
  const settings = isHydrating ? context.server : context.client;

  const { textFunction, valueProp } = definition;
  const value = props[valueProp];
  const formatted = textFunction(settings, value, props);

  const type = elementTypeFor(definition, props, context.element, settings);
  const served = useServedElement(isHydrating);
  let attributes: Attributes | undefined;
  if (formatted && type) {
    const mark = isHydrating
      ? context.prePaint?.({ definition, props, type, settings, formatted })
      : undefined;
    const ref = served ? served.refFor(type, forwardedRef) : forwardedRef;
    attributes = attributesFor(definition, props, type, ref, formatted, mark);
    if (isHydrating) attributes.suppressHydrationWarning = true;
  }

  useRerenderWhenStale(
    {
      textFunction,
      select: textOf,
      value,
      options: props,
      settings: context,
      isHydrating,
      followClock,
    },
    formatted,
    served,
    attributes,
  );

  if (type && attributes) {
    const element = createElement(type, attributes);
    return served ? served.wrap(element) : element;
  }
  if (formatted) return createElement(Fragment, null, formatted.text);
  const render = (inherited: FallbackSettings): ReactElement =>
    createFallback(definition, props, forwardedRef, inherited, type, settings);
  return createElement(Fallback, { render });
}
