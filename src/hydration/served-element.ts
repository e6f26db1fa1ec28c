// Where the server's clock, ICU or data gave other text, suppressHydrationWarning leaves it in the
// page while React believes that it holds ours. So each element that hydrates is corrected, once.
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

/** An element from the server's HTML. It is a ref too, since each of thousands of rows has one. */
export class ServedElement {
  /** The node of a tag, or the component around an app's own element. */
  current: HTMLElement | ServedComponent | null = null;
  /** Later changes to the page, such as a translator's, are left alone. */
  private isCorrected = false;
  private joined?: { appRef: AppRef; ref: Ref<HTMLElement> };

  /** The ref for the element. It stays the same for as long as the app's does. */
  refFor(type: ElementType, appRef: AppRef): Ref<HTMLElement> {
    if (!isText(type)) return appRef;
    if (!appRef) return this as Ref<HTMLElement>;
    if (this.joined?.appRef !== appRef) {
      const ref: Ref<HTMLElement> = (node) => {
        this.current = node;
        // What a callback returns is its clean-up.
        if (typeof appRef === 'function') return appRef(node);
        appRef.current = node;
      };
      this.joined = { appRef, ref };
    }
    return this.joined.ref;
  }

  /** An app's own element gets a component around it, which can replace it. */
  wrap(children: ReactElement): ReactElement {
    if (isText(children.type)) return children;
    return createElement(ServedComponent, { ref: this as Ref<ServedComponent>, children });
  }

  /** Whether it is an app's own, with a Suspense boundary that is still to hydrate. */
  isStillHydrating(): boolean {
    return this.current instanceof ServedComponent && holdsUnhydrated(this.current);
  }

  /** Makes the page agree with the attributes. Gives `true` if that takes another render. */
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
