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
 * Wraps an app's own element (its `as` or `element` component) while it hydrates. The kit
 * must not write into DOM that the app rendered, so if the server's HTML differs, this
 * mounts the element again.
 */
export class ServedComponent extends Component<{ children: ReactNode }, { key: string }> {
  override state = { key: 'served' };

  /** Returns `true` if the element is replaced. It also is if its nodes cannot be found. */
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
