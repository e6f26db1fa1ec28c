'use client';

import { type Context, createContext, type ReactNode, useSyncExternalStore } from 'react';
import type { Scope } from '../core/settings/scope.js';
import { type Config, createConfig } from './config.js';

export const ConfigContext: Context<Config> = createContext(createConfig({}));

// Apart from the settings, so that a new fallback leaves the formatter as it is.
export const FallbackContext: Context<ReactNode> = createContext<ReactNode>(null);

function subscribeToNothing(): () => void {
  return () => {};
}

/** The server's scope until this component has hydrated, then the browser's. */
export function useScope(config: Config): Scope {
  return useSyncExternalStore(subscribeToNothing, config.client, config.server);
}
