// Where the server's clock, ICU or data gave other text, suppressHydrationWarning leaves it in the
// page while React believes that it holds ours. So each element that hydrates is corrected, once.
import type { ElementType } from 'react';
import type { Attributes } from '../markup/element.js';

/** An element from the server's HTML. It is also the ref that React puts the node in. */
export interface ServedElement {
  current: HTMLElement | null;
  /** It goes straight to "correct", unless React has to do the writing: see `nudge`. */
  stage: 'unchecked' | 'nudging' | 'correct';
}

/** The attribute that `<PrePaint>` reads. Once it is gone, its script leaves the element alone. */
export const PRE_PAINT_MARK = 'data-dateline';

const CORRECTED_ATTRIBUTES = ['title', 'dateTime'] as const;

function holdsText(node: Node, text: unknown): boolean {
  return node.nodeValue === text || [...node.childNodes].some((child) => holdsText(child, text));
}

/** A component puts its props where it likes, so only those that can be found are compared. */
function seemsCorrect(node: HTMLElement | null, attributes: Attributes): boolean {
  return (
    node instanceof Element &&
    // A mark that went to another node is one that only React can take off.
    (!attributes[PRE_PAINT_MARK] || node.hasAttribute(PRE_PAINT_MARK)) &&
    holdsText(node, attributes.children) &&
    CORRECTED_ATTRIBUTES.every((name) =>
      [node, ...node.querySelectorAll('*')].every(
        (each) => !each.hasAttribute(name) || each.getAttribute(name) === attributes[name],
      ),
    )
  );
}

/**
 * Makes the page agree with the attributes. Gives `true` if that takes another render. `isNudged` is
 * about the render that was just committed, which may be older than the stage.
 */
export function correctServedElement(
  served: ServedElement,
  type: ElementType | null,
  attributes: Attributes | undefined,
  isNudged: boolean,
): boolean {
  const { current: node, stage } = served;
  if (stage === 'correct' || (stage === 'nudging' && !isNudged)) return false;
  served.stage = 'correct';
  if (isNudged || !attributes) return isNudged;

  if (typeof type !== 'string') {
    // What a component rendered around the text is its own, so React is made to do the writing.
    if (!seemsCorrect(node, attributes)) {
      served.stage = 'nudging';
      return true;
    }
  } else if (node) {
    if (node.textContent !== attributes.children) node.textContent = attributes.children as string;
    for (const name of CORRECTED_ATTRIBUTES) {
      const wanted = attributes[name] as string | undefined;
      if ((node.getAttribute(name) ?? undefined) === wanted) continue;
      if (wanted === undefined) node.removeAttribute(name);
      else node.setAttribute(name, wanted);
    }
  }
  node?.removeAttribute(PRE_PAINT_MARK);
  return false;
}

/** The same, with a space after each text. React writes those, and then the true ones again. */
export function nudge(attributes: Attributes): Attributes {
  for (const name of ['children', ...CORRECTED_ATTRIBUTES]) {
    if (attributes[name] !== undefined) attributes[name] += ' ';
  }
  return attributes;
}
