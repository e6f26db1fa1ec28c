import { type Context, createContext, type ElementType } from 'react';
import { isUnset } from '../core/base/guards.js';
import { resolveSettings } from '../core/settings/resolve.js';
import type { SettingsPair } from '../hydration/keep-up-to-date.js';
import { assumedViewer, serverSettings } from '../hydration/server-settings.js';
import type { FallbackSettings } from '../markup/element-props.js';
import type { ProviderSettings, SsrSettings } from '../markup/provider-settings.js';
import type { markHydrating } from '../pre-paint/server/mark.js';

/**
 * The value of a provider's context. It holds the settings both for hydration and for after it, so
 * that each component can switch by itself. A new context value would make React discard the
 * server's HTML in Suspense boundaries that have not hydrated yet.
 */
export interface DateContextValue extends SettingsPair {
  /** Each provider's settings, nearest first. */
  layers: ProviderSettings[];
  /** The nearest provider's `ssr`, merged over that of its ancestors. */
  ssr: SsrSettings;
  element: ElementType | undefined;
  /** Inside `<PrePaint>`: returns the mark for the inline script, if an element needs one. */
  prePaint: typeof markHydrating | undefined;
}

export function createContextValue(
  settings: ProviderSettings,
  ownSsr: SsrSettings = {},
  parent?: DateContextValue,
): DateContextValue {
  const layers = [settings, ...(parent?.layers ?? [])];
  const setHere = Object.entries(ownSsr).filter(([, value]) => !isUnset(value));
  const ssr: SsrSettings = { ...parent?.ssr, ...Object.fromEntries(setHere) };
  const assumed = assumedViewer(ssr);
  const client = resolveSettings(layers, assumed);
  return {
    layers,
    ssr,
    client,
    server: serverSettings(client, ssr, assumed),
    element: settings.element ?? parent?.element,
    prePaint: parent?.prePaint,
  };
}

export const NO_PROVIDER: DateContextValue = createContextValue({});

export const DateContext: Context<DateContextValue> = createContext(NO_PROVIDER);

// The fallback has a context of its own, so that a new one does not replace the formatter.
export const FallbackContext: Context<FallbackSettings> = createContext({});
