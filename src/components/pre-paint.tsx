'use client';

import { type ReactElement, useContext, useMemo, useState } from 'react';
import { useIsHydrating } from '../hydration/react-internals.js';
import { markHydrating } from '../pre-paint/server/mark.js';
import { type PrePaintProps, scriptElement } from '../pre-paint/server/script-element.js';
import { SCRIPT } from '../pre-paint/server/script.generated.js';
import { DateContext } from '../react/context.js';

/**
 * Puts a server-rendered page into the viewer's zone before it is painted, with one inline script.
 * Place it inside the provider and around the page.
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
  // A page needs only one script, and one that React adds in the browser would never run.
  const [hasScript] = useState(useIsHydrating() && !parent.prePaint);
  return (
    <DateContext.Provider value={context}>
      {hasScript && scriptElement(SCRIPT, nonce)}
      {children}
    </DateContext.Provider>
  );
}
