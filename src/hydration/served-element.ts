// Where the server's clock, ICU or data gave other text, suppressHydrationWarning leaves it in the
// page while React believes that it holds ours. So each element that hydrates is corrected, once.
import type { RefObject } from 'react';
import { type Attributes, PRE_PAINT_MARK, WORKED_OUT_ATTRIBUTES } from '../markup/element.js';
import { holdsUnhydrated } from './react-internals.js';
import { ServedComponent } from './served-component.js';

/** Holds the node of a tag that came from a server, or the component around an app's own element. */
export type ServedRef = RefObject<HTMLElement | ServedComponent | null>;

// Later changes to the page, such as a translator's, are left alone.
const corrected = new WeakSet<object>();

/** An element from the server's HTML, and the attributes that one render gave it. */
export class ServedElement {
  constructor(
    private readonly ref: ServedRef,
    private readonly attributes: Attributes,
  ) {}

  /** Whether it is an app's own, with a Suspense boundary that is still to hydrate. */
  isStillHydrating(): boolean {
    const { current } = this.ref;
    return current instanceof ServedComponent && holdsUnhydrated(current);
  }

  /** Makes the page agree with the attributes. Gives `true` if that takes another render. */
  correct(): boolean {
    const { current } = this.ref;
    if (!current || corrected.has(current)) return false;
    corrected.add(current);
    if (current instanceof ServedComponent) return current.correct();
    correctTag(current, this.attributes);
    return false;
  }
}

function correctTag(node: Element, attributes: Attributes): void {
  if (node.textContent !== attributes.children) node.textContent = attributes.children as string;
  for (const name of WORKED_OUT_ATTRIBUTES) {
    const wanted = attributes[name] as string | undefined;
    if ((node.getAttribute(name) ?? undefined) === wanted) continue;
    if (wanted === undefined) node.removeAttribute(name);
    else node.setAttribute(name, wanted);
  }
  node.removeAttribute(PRE_PAINT_MARK);
}
