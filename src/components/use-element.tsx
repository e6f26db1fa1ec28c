'use client';

import {
  createElement,
  type ForwardedRef,
  type HTMLAttributes,
  type JSX,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useImperativeHandle,
  useRef,
} from 'react';
import type { Shown } from '../core/types.js';
import { FallbackContext } from '../react/context.js';

/** The props that every component has, beside the overrides of settings. */
export interface ElementProps extends Omit<
  HTMLAttributes<HTMLElement>,
  'children' | 'dangerouslySetInnerHTML'
> {
  /** The element to render in place of the usual one. `null` gives bare text, for `<option>`. */
  as?: keyof JSX.IntrinsicElements | null | undefined;
  /** Shown, with no element around it, for a missing or unusable value. */
  fallback?: ReactNode;
  children?: never;
}

/** The props of all components that are not passed on to the DOM. */
const OWN_PROPS = new Set(
  'as fallback locale timeZone inputTimeZone epochUnit value format gender width numeric precision threshold wording live start end maxUnits'.split(
    ' ',
  ),
);

function ProviderFallback(): ReactElement {
  return <>{useContext(FallbackContext)}</>;
}

/** The one element that every component renders. */
export function useElement(
  usualTag: 'time' | 'span',
  props: ElementProps,
  ref: ForwardedRef<HTMLElement>,
  shown: Shown | undefined,
): ReactElement {
  const { as: tag = usualTag, fallback } = props;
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

  const attributes: Record<string, unknown> = tag === 'time' ? { dateTime: shown.dateTime } : {};
  for (const name in props) {
    if (!OWN_PROPS.has(name)) attributes[name] = props[name as keyof ElementProps];
  }
  attributes.title = title;
  attributes.ref = node;
  attributes.suppressHydrationWarning = true;
  // A lone text child: React then replaces whatever a page translator has put in its place.
  return createElement(tag, attributes, text);
}
