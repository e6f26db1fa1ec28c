'use client';

import {
  createElement,
  type ForwardedRef,
  type ReactElement,
  useContext,
  useEffect,
  useImperativeHandle,
  useRef,
} from 'react';
import { attributesFor } from '../markup/attributes.js';
import type { ComponentDefinition } from '../markup/definition.js';
import type { ElementProps } from '../markup/element-props.js';
import type { Watch } from '../react/clock.js';
import { FallbackContext } from '../react/context.js';
import { useFormattedText } from '../react/use-formatted-text.js';

function ProviderFallback(): ReactElement {
  return <>{useContext(FallbackContext)}</>;
}

/** The one element that every component renders. */
export function useElement<Props extends ElementProps>(
  definition: ComponentDefinition<Props>,
  props: Props,
  ref: ForwardedRef<HTMLElement>,
  watch?: Watch,
): ReactElement {
  const shown = useFormattedText(definition.format, props[definition.valueProp], props, watch);
  const { as: tag = definition.usualTag, fallback } = props;
  const text = shown?.text;
  const title = (props.title ?? shown?.title) || undefined;

  const node = useRef<HTMLElement>(null);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another tag is another node
  useImperativeHandle(shown && tag ? ref : null, () => node.current!, [tag]);

  // Where the server's clock or ICU gave other text, suppressHydrationWarning leaves it in the page
  // while React believes that it holds ours. So the page is corrected, once.
  useEffect(() => {
    const element = node.current;
    if (!element) return;
    if (element.textContent !== text) element.textContent = text!;
    if (title && element.title !== title) element.title = title;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- React writes every later change
  }, []);

  if (!shown) return fallback === undefined ? <ProviderFallback /> : <>{fallback}</>;
  if (!tag) return <>{text}</>;

  const attributes = attributesFor(definition, props, tag, shown);
  attributes.ref = node;
  attributes.suppressHydrationWarning = true;
  // A lone text child: React then replaces whatever a page translator has put in its place.
  return createElement(tag, attributes, text);
}
