'use client';

import { type ReactElement, type ReactNode, useContext, useMemo, useRef, useState } from 'react';
import type { DatelineError } from '../core/base/errors.js';
import { expireViewer } from '../core/settings/viewer.js';
import { inheritFallback } from '../markup/fallback.js';
import type { ProviderSettings } from '../markup/provider-settings.js';
import { createContextValue } from './context-value.js';
import { DateContext, FallbackContext, NO_PROVIDER } from './context.js';
import { useStable } from './use-stable.js';
import { useZoneCookie } from './use-zone-cookie.js';

/**
 * The props of `<DateProvider>`.
 *
 * @example
 * const props: DateProviderProps = { locale: 'fr', timeZone: 'Europe/Paris', fallback: '—' };
 */
export interface DateProviderProps extends ProviderSettings {
  /** The name of a cookie in which to store the viewer's zone, for `timeZoneFromCookie`. */
  timeZoneCookie?: string | undefined;
  children?: ReactNode;
}

/**
 * Sets the formats, locale and time zone of everything inside it. A nested provider inherits what
 * it does not set. Objects can be written inline: they are compared by value.
 *
 * @example
 * <DateProvider locale="en-GB" timeZone="Europe/London" formats={{ date: { default: 'long' } }}>
 *   <FormattedDate value="2013-11-03" />
 * </DateProvider>
 * // → "3 November 2013"
 */
export function DateProvider({
  children,
  fallback,
  fallbackAs,
  onError,
  ssr,
  timeZoneCookie,
  ...rest
}: DateProviderProps): ReactElement {
  const parent = useContext(DateContext);

  const settings = useStable(rest);
  const fallbacks = useStable(
    inheritFallback({ fallback, fallbackAs }, useContext(FallbackContext)),
  );
  // The HTML that is still to hydrate was rendered with the first of these.
  const [firstSsr] = useState(ssr);
  // An app or island that starts now should not go by what an earlier one found.
  useState(() => parent === NO_PROVIDER && expireViewer());

  // Children report errors while they render, so an effect would hand them the new handler too late.
  const handler = useRef(onError);
  // eslint-disable-next-line react-hooks/refs
  handler.current = onError;

  const context = useMemo(() => {
    const report = (error: DatelineError): void =>
      (handler.current ?? parent.client.onError)(error);
    // eslint-disable-next-line react-hooks/refs
    return createContextValue({ ...settings, onError: report }, firstSsr ?? undefined, parent);
  }, [settings, firstSsr, parent]);

  useZoneCookie(timeZoneCookie);

  return (
    <DateContext.Provider value={context}>
      <FallbackContext.Provider value={fallbacks}>{children}</FallbackContext.Provider>
    </DateContext.Provider>
  );
}
