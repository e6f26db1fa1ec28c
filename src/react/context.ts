'use client';

import { type Context, createContext, type ReactNode, useSyncExternalStore } from 'react';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import { createContextValue, type DateContextValue } from './context-value.js';

export const DateContext: Context<DateContextValue> = createContext(createContextValue({}));

// Apart from the settings, so that a new fallback leaves the formatter as it is.
export const FallbackContext: Context<ReactNode> = createContext<ReactNode>(null);

function subscribeToNothing(): () => void {
  return () => {};
}

/** The server's settings until this component has hydrated, then the browser's. */
export function useSettings(context: DateContextValue): ResolvedSettings {
  return useSyncExternalStore(subscribeToNothing, context.client, context.server);
}
