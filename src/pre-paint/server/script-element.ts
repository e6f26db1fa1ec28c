import { createElement, type ReactElement, type ReactNode, version } from 'react';

/**
 * The props of `<PrePaint>`.
 *
 * @example
 * const props: PrePaintProps = { nonce: 'from the response header' };
 */
export interface PrePaintProps {
  /**
   * The nonce, for a Content Security Policy that allows scripts by nonce.
   * @default none
   */
  nonce?: string | undefined;
  /** The page whose times are to be corrected. */
  children?: ReactNode;
}

export function scriptElement(code: string, nonce: string | undefined): ReactElement {
  // React 18 would escape the script if it were a child. React 19.0 to 19.2 would set inner HTML
  // again on each render, which Trusted Types refuse. So each version gets the other way.
  const content =
    parseInt(version) > 18 ? { children: code } : { dangerouslySetInnerHTML: { __html: code } };
  // Browsers blank the nonce attribute, which React would take for a mismatch.
  return createElement('script', { nonce, suppressHydrationWarning: true, ...content });
}
