'use client';

import { type ReactElement, useContext, useMemo, useState } from 'react';
import { markHydrating } from '../hydration/pre-paint/mark.js';
import { type PrePaintProps, scriptElement } from '../hydration/pre-paint/script-element.js';
import { SCRIPT } from '../hydration/pre-paint/script.js';
import { useIsHydrating } from '../hydration/react-internals.js';
import { DateContext } from '../react/context.js';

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
  const context = useMemo(() => ({ ...parent, prePaint: markHydrating }), [parent]);
  // A script that React adds in the browser would never run, and one script serves the page.
  const [hasScript] = useState(useIsHydrating() && !parent.prePaint);
  return (
    <DateContext.Provider value={context}>
      {hasScript && scriptElement(SCRIPT, nonce)}
      {children}
    </DateContext.Provider>
  );
}
