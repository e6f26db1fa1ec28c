import { createElement, type ReactElement, type ReactNode, version } from 'react';

/**
 * The props of `<PrePaint>`.
 *
 * @example
 * const props: PrePaintProps = { nonce: 'from the response header' };
 */
export interface PrePaintProps {
  /** For a Content Security Policy that allows scripts by nonce. */
  nonce?: string | undefined;
  children?: ReactNode;
}

export function scriptElement(code: string, nonce: string | undefined): ReactElement {
  // React 18 would escape the script as a child. React 19.0 to 19.2 would write it again as inner HTML
  // on each render, which Trusted Types refuse.
  const content =
    parseInt(version) > 18 ? { children: code } : { dangerouslySetInnerHTML: { __html: code } };
  // Browsers blank the nonce attribute, which React would take for a mismatch.
  return createElement('script', { nonce, suppressHydrationWarning: true, ...content });
}
