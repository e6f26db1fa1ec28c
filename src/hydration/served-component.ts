import { Component, createElement, Fragment, type ReactNode } from 'react';
import { isText } from '../core/base/guards.js';
import { COMPUTED_ATTRIBUTES, PRE_PAINT_MARK } from '../markup/element.js';
import { nodesOf } from './react-internals.js';

function matchesProps(node: Node, expected: string | Record<string, unknown>): boolean {
  if (isText(expected)) return node.nodeValue === expected;
  const element = node as Element;
  // The text may have gone into any attribute, such as aria-label.
  const names = Object.keys(expected).filter((name) => element.hasAttribute(name));
  const html = (expected.dangerouslySetInnerHTML as { __html?: unknown } | undefined)?.__html;
  return (
    (!isText(expected.children) || node.textContent === expected.children) &&
    (html == null || element.innerHTML === `${html}`) &&
    [...names, ...COMPUTED_ATTRIBUTES].every((name) => {
      const wanted = expected[name] ?? '';
      return !isText(wanted) || (element.getAttribute(name) ?? '') === wanted;
    })
  );
}

/**
 * Stands around an app's own element that hydrates. What that renders is its own, so the kit does not
 * write to it: where the server's HTML differs, it is mounted again.
 */
export class ServedComponent extends Component<{ children: ReactNode }, { key: string }> {
  override state = { key: 'served' };

  /** Gives `true` if the element is replaced. One whose nodes cannot be found is. */
  correct(): boolean {
    const nodes = nodesOf(this);
    const isRight =
      nodes.length > 0 &&
      nodes.every(([node, ...candidates]) => candidates.some((each) => matchesProps(node, each)));
    if (!isRight) this.setState({ key: 'replaced' });
    else for (const [node] of nodes) (node as Element).removeAttribute?.(PRE_PAINT_MARK);
    return !isRight;
  }

  override render(): ReactNode {
    return createElement(Fragment, { key: this.state.key }, this.props.children);
  }
}
