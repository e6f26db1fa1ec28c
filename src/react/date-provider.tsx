'use client';

import {
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { DatelineError } from '../core/base/errors.js';
import { expireViewer, getViewer, onViewerChange } from '../core/settings/viewer.js';
import { zoneCookie } from '../core/zone/cookie.js';
import { inheritFallback } from '../markup/fallback.js';
import type { ProviderSettings } from '../markup/provider-settings.js';
import { createContextValue, DateContext, FallbackContext, NO_PROVIDER } from './context.js';
import { useStable } from './use-stable.js';

/**
 * The props of `<DateProvider>`.
 *
 * @example
 * const props: DateProviderProps = { locale: 'fr', timeZone: 'Europe/Paris', fallback: '—' };
 */
export interface DateProviderProps extends ProviderSettings {
  /**
   * The name of a cookie in which to store the viewer's zone. A server reads it
   * with `timeZoneFromCookie`.
   * @default none
   */
  timeZoneCookie?: string | null | undefined;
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
  // HTML that has not hydrated yet was rendered with the first `ssr`, so later ones are ignored.
  const [firstSsr] = useState(ssr);
  // A new app or island asks the device for its zone again, in case that has
  // changed since an earlier one.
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

  const withFallbacks = createElement(FallbackContext.Provider, { value: fallbacks }, children);
  return createElement(DateContext.Provider, { value: context }, withFallbacks);
}

/** Keeps the viewer's zone in the cookie with this name, if there is one. */
function useZoneCookie(name: string | null | undefined): void {
  useEffect(() => {
    if (!name) return;
    const write = (): void => {
      try {
        document.cookie = zoneCookie(name, getViewer()!.timeZone);
      } catch {
        // A sandboxed frame has no cookies, and the page works without this one.
      }
    };
    write();
    return onViewerChange(write);
  }, [name]);
}
