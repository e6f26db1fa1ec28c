'use client';

import { type ForwardedRef, type ReactElement, useContext } from 'react';
import type { ClockFollower } from '../hydration/keep-up-to-date.js';
import { useIsHydrating } from '../hydration/react-internals.js';
import { ServedElement } from '../hydration/served-element.js';
import { createServedElement, useServedRef } from '../hydration/use-served-ref.js';
import type { ComponentDefinition } from '../markup/definition.js';
import type { ElementProps, FallbackSettings } from '../markup/element-props.js';
import { type Attributes, attributesFor, elementTypeFor } from '../markup/element.js';
import { createFallback } from '../markup/fallback.js';
import { DateContext, FallbackContext } from '../react/context.js';
import { useKeptUpToDate } from '../react/use-kept-up-to-date.js';

/** A component of its own, so that only rows with no text render again for a new fallback. */
function Fallback({
  render,
}: {
  render: (inherited: FallbackSettings) => ReactElement;
}): ReactElement {
  return render(useContext(FallbackContext));
}

/** The one element that every component renders. */
export function useElement<Props extends ElementProps>(
  definition: ComponentDefinition<Props>,
  props: Props,
  forwardedRef: ForwardedRef<HTMLElement>,
  followClock?: ClockFollower,
): ReactElement {
  const context = useContext(DateContext);
  const isHydrating = useIsHydrating();
  const settings = isHydrating ? context.server : context.client;

  const { textFunction: format, valueProp } = definition;
  const value = props[valueProp];
  const formatted = format(settings, value, props);

  const type = elementTypeFor(definition, props, context.element, settings);
  const { served, ref } = useServedRef(isHydrating, type, forwardedRef);
  let attributes: Attributes | undefined;
  if (formatted && type) {
    const mark = isHydrating
      ? context.prePaint?.({ definition, props, type, settings, formatted })
      : undefined;
    attributes = attributesFor(definition, props, type, ref, formatted, mark);
    if (isHydrating) attributes.suppressHydrationWarning = true;
  }

  useKeptUpToDate(
    { format, value, options: props, settings: context, isHydrating, followClock },
    formatted,
    served && attributes && new ServedElement(served, attributes),
  );

  if (type && attributes) return createServedElement(served, type, attributes);
  if (formatted) return <>{formatted.text}</>;
  const render = (inherited: FallbackSettings): ReactElement =>
    createFallback(definition, props, forwardedRef, { ...inherited, type, settings });
  return <Fallback render={render} />;
}
