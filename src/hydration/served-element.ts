// The server's clock, ICU version or zone data may have produced other text than the browser
// does. `suppressHydrationWarning` then leaves the server's text in the page, while React
// believes that it holds the browser's. So each element that hydrates is compared with its
// props and corrected, once.
import {
  createElement,
  type ElementType,
  type ForwardedRef,
  type ReactElement,
  type Ref,
} from 'react';
import { isText } from '../core/base/guards.js';
import { type Attributes, COMPUTED_ATTRIBUTES, PRE_PAINT_MARK } from '../markup/element.js';
import { holdsUnhydrated } from './react-internals.js';
import { ServedComponent } from './served-component.js';

type AppRef = ForwardedRef<HTMLElement>;

/**
 * One element of the server's HTML. It doubles as a ref object, to save one in
 * each of thousands of rows.
 */
export class ServedElement {
  /** For a tag, its DOM node. For an app's own element, the component that wraps it. */
  current: HTMLElement | ServedComponent | null = null;
  /**
   * It is corrected only once, so that later changes, such as a page translator's, are left alone.
   */
  private isCorrected = false;
  private joined?: { appRef: AppRef; ref: Ref<HTMLElement> };

  /** Returns the ref for the element. It keeps its identity for as long as the app's ref does. */
  refFor(type: ElementType, appRef: AppRef): Ref<HTMLElement> {
    if (!isText(type)) return appRef;
    if (!appRef) return this as Ref<HTMLElement>;
    if (this.joined?.appRef !== appRef) {
      const ref: Ref<HTMLElement> = (node) => {
        this.current = node;
        // React 19 takes what a ref callback returns as its clean-up function.
        if (typeof appRef === 'function') return appRef(node);
        appRef.current = node;
      };
      this.joined = { appRef, ref };
    }
    return this.joined.ref;
  }

  /** Wraps an app's own element in a component that can replace it. */
  wrap(children: ReactElement): ReactElement {
    if (isText(children.type)) return children;
    return createElement(ServedComponent, { ref: this as Ref<ServedComponent>, children });
  }

  /**
   * Returns whether it is an app's own element with a Suspense boundary that has not hydrated yet.
   */
  isStillHydrating(): boolean {
    return this.current instanceof ServedComponent && holdsUnhydrated(this.current);
  }

  /** Makes the DOM match the attributes. Returns `true` if that needs another render. */
  correct(attributes: Attributes): boolean {
    const { current } = this;
    if (!current || this.isCorrected) return false;
    this.isCorrected = true;
    if (current instanceof ServedComponent) return current.correct();
    correctTag(current, attributes);
    return false;
  }
}

function correctTag(node: Element, attributes: Attributes): void {
  if (node.textContent !== attributes.children) node.textContent = attributes.children as string;
  for (const name of COMPUTED_ATTRIBUTES) {
    const wanted = attributes[name] as string | undefined;
    if ((node.getAttribute(name) ?? undefined) === wanted) continue;
    if (wanted === undefined) node.removeAttribute(name);
    else node.setAttribute(name, wanted);
  }
  node.removeAttribute(PRE_PAINT_MARK);
}
