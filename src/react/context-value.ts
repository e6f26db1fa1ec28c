import { withErrorReporting } from '../core/settings/call.js';
import { mergeOptions, oneOf } from '../core/settings/options.js';
import { type ResolvedSettings, resolveSettings } from '../core/settings/resolve.js';
import type { Settings } from '../core/settings/settings.js';
import { readViewer, SERVER_VIEWER } from '../core/settings/viewer.js';
import type { DateValue } from '../core/value/date-value.js';

/**
 * What the server render and the hydration pass assume. It is read when the provider mounts.
 *
 * @example
 * const ssr: SsrSettings = { timeZone: 'Europe/Paris', now: Date.now() };
 */
export interface SsrSettings {
  /** Stands in for an `"auto"` zone. Default: `"UTC"`. */
  timeZone?: string | undefined;
  /** Stands in for an `"auto"` locale. Default: `"en-US"`. */
  locale?: string | undefined;
  /** The request's time. With it, relative text matches in hooks too. */
  now?: DateValue;
  /** With `"absolute"`, the server prints dates and never reads the clock: for cached pages. */
  relativeTime?: 'relative' | 'absolute' | undefined;
}

/**
 * What a provider hands down. It holds the settings for hydration and those for after it, so that
 * each component can switch by itself: a new context value would make React throw away the server's
 * HTML in Suspense boundaries that have not hydrated yet.
 */
export interface DateContextValue {
  /** Each provider's settings, nearest first. */
  layers: Settings[];
  /** The nearest provider's, over those of its ancestors. */
  ssr: SsrSettings;
  server: () => ResolvedSettings;
  client: () => ResolvedSettings;
}

export function createContextValue(
  settings: Settings,
  ownSsr: SsrSettings = {},
  parent?: DateContextValue,
): DateContextValue {
  const layers = [settings, ...(parent?.layers ?? [])];
  const setHere = Object.entries(ownSsr).filter(([, value]) => value != null);
  const ssr: SsrSettings = { ...parent?.ssr, ...Object.fromEntries(setHere) };
  const standIn = (name: 'timeZone' | 'locale'): string =>
    !ssr[name] || ssr[name] === 'auto' ? SERVER_VIEWER[name] : ssr[name];
  const assumed = { timeZone: standIn('timeZone'), locale: standIn('locale') };

  const client = resolveSettings(layers, () => readViewer(assumed));
  withErrorReporting(client, ssr.relativeTime, ssr, (call) =>
    mergeOptions(call, { relativeTime: oneOf('relative', 'absolute') }, ssr),
  );
  const server: ResolvedSettings = {
    ...client,
    viewer: () => assumed,
    now: client.now ?? ssr.now,
    clockless: ssr.relativeTime === 'absolute',
  };
  return {
    layers,
    ssr,
    server: () => server,
    client: () => client,
  };
}
