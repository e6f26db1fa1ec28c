'use client';

import {
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { DatelineError } from '../core/base/errors.js';
import type { Settings } from '../core/settings/settings.js';
import { zoneCookie } from '../core/zone/cookie.js';
import { createContextValue, type SsrSettings } from './context-value.js';
import { DateContext, FallbackContext } from './context.js';
import { useStable } from './use-stable.js';

/**
 * The props of `<DateProvider>`.
 *
 * @example
 * const props: DateProviderProps = { locale: 'fr', timeZone: 'Europe/Paris', fallback: '—' };
 */
export interface DateProviderProps extends Settings {
  /** FormattedText for a missing or unusable value. */
  fallback?: ReactNode;
  /** What the server render and the hydration pass assume. Read once, when the provider mounts. */
  ssr?: SsrSettings | undefined;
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
  onError,
  ssr,
  timeZoneCookie,
  ...rest
}: DateProviderProps): ReactElement {
  const parent = useContext(DateContext);
  const inheritedFallback = useContext(FallbackContext);
  const settings = useStable(rest);
  const own = useStable({ fallback });
  // The HTML that is still to hydrate was rendered with the first of these.
  const [firstSsr] = useState(ssr);

  // Children report errors while they render, so an effect would hand them the new handler too late.
  const handler = useRef(onError);
  // eslint-disable-next-line react-hooks/refs
  handler.current = onError;

  const context = useMemo(() => {
    const report = (error: DatelineError): void =>
      (handler.current ?? parent.client().onError)(error);
    // eslint-disable-next-line react-hooks/refs
    return createContextValue({ ...settings, onError: report }, firstSsr ?? undefined, parent);
  }, [settings, firstSsr, parent]);

  useEffect(() => {
    try {
      if (timeZoneCookie)
        document.cookie = zoneCookie(timeZoneCookie, context.client().viewer().timeZone);
    } catch {
      // A sandboxed frame has no cookies, and the page works without this one.
    }
  }, [timeZoneCookie, context]);

  return (
    <DateContext.Provider value={context}>
      <FallbackContext.Provider value={fallback === undefined ? inheritedFallback : own.fallback}>
        {children}
      </FallbackContext.Provider>
    </DateContext.Provider>
  );
}
