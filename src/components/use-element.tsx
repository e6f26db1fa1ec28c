'use client';

import { createElement, type ForwardedRef, type ReactElement, useContext } from 'react';
import type { ClockFollower } from '../hydration/keep-up-to-date.js';
import { useIsHydrating } from '../hydration/react-internals.js';
import { correctServedElement, nudge } from '../hydration/served-element.js';
import { useServedElement } from '../hydration/use-served-element.js';
import type { ComponentDefinition } from '../markup/definition.js';
import type { ElementProps, FallbackSettings } from '../markup/element-props.js';
import { type Attributes, attributesFor, elementTypeFor } from '../markup/element.js';
import { createFallback } from '../markup/fallback.js';
import { DateContext, FallbackContext } from '../react/context.js';
import { useFormattedText } from '../react/use-formatted-text.js';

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
  const type = elementTypeFor(definition, props, context.element, context.client);
  const { served, ref } = useServedElement(isHydrating, type, forwardedRef);
  const isNudged = served?.stage === 'nudging';

  const value = props[definition.valueProp];
  const formatted = useFormattedText({
    format: definition.textFunction,
    value,
    options: props,
    settings: context,
    isHydrating,
    followClock,
    // It is called after the commit, when the attributes below are known.
    correctPage: served && (() => correctServedElement(served, type, attributes, isNudged)),
  });
  let attributes: Attributes | undefined;
  if (formatted && type) {
    const mark = isHydrating
      ? context.prePaint?.({
          formatted,
          settings: context.server,
          formatWith: (settings) => definition.textFunction(settings, value, props),
          type,
          props,
        })
      : undefined;
    attributes = attributesFor(definition, props, type, ref, formatted, mark);
  }

  if (!formatted) {
    const render = (inherited: FallbackSettings): ReactElement =>
      createFallback(definition, props, forwardedRef, {
        ...inherited,
        type,
        settings: context.client,
      });
    return <Fallback render={render} />;
  }
  if (!type || !attributes) return <>{formatted.text}</>;

  if (isHydrating) attributes.suppressHydrationWarning = true;
  return createElement(type, isNudged ? nudge(attributes) : attributes);
}
