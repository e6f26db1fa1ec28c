'use client';

import { type ReactElement, type ReactNode, useContext, useMemo, useState } from 'react';
import { markFor } from '../hydration/pre-paint/mark.js';
import { SCRIPT } from '../hydration/pre-paint/script.js';
import { useIsHydrating } from '../hydration/react-internals.js';
import { DateContext } from '../react/context.js';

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

/**
 * Makes a server-rendered page right for the viewer's zone before any bundle loads, by one inline
 * script. Put it inside the provider and around the page.
 *
 * @example
 * <DateProvider>
 *   <PrePaint>
 *     <FormattedDateTime value="2026-12-24T18:00Z" />
 *   </PrePaint>
 * </DateProvider>;
 */
export function PrePaint({ nonce, children }: PrePaintProps): ReactElement {
  const parent = useContext(DateContext);
  const context = useMemo(() => ({ ...parent, prePaint: markFor }), [parent]);
  // A script that React adds in the browser would never run, and one script serves the page.
  const [hasScript] = useState(useIsHydrating() && !parent.prePaint);
  return (
    <DateContext.Provider value={context}>
      {hasScript && (
        // Browsers blank the nonce attribute, which React would take for a mismatch.
        <script
          nonce={nonce}
          suppressHydrationWarning
          dangerouslySetInnerHTML={{ __html: SCRIPT }}
        />
      )}
      {children}
    </DateContext.Provider>
  );
}
