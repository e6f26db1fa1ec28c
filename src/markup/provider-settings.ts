import type { ElementType } from 'react';
import { isUnset } from '../core/base/own.js';
import { chooseTag, type LocaleList } from '../core/locale/tag.js';
import { withErrorReporting } from '../core/settings/call.js';
import { mergeOptions, oneOf } from '../core/settings/options.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import type { Settings } from '../core/settings/settings.js';
import { SERVER_VIEWER, type Viewer } from '../core/settings/viewer.js';
import type { DateValue } from '../core/value/date-value.js';
import type { FallbackSettings } from './fallback.js';

/**
 * What the server render and the hydration pass assume. It is read when the provider mounts.
 *
 * @example
 * const ssr: SsrSettings = { timeZone: 'Europe/Paris', now: Date.now() };
 */
export interface SsrSettings {
  /** Stands in for an `"auto"` zone. Default: `"UTC"`. */
  timeZone?: string | undefined;
  /** Stands in for an `"auto"` locale. It can be the `Accept-Language` header. Default: `"en-US"`. */
  locale?: LocaleList | null | undefined;
  /** The request's time. With it, relative text matches in hooks too. */
  now?: DateValue;
  /** With `"absolute"`, the server prints dates and never reads the clock: for cached pages. */
  relativeTime?: 'relative' | 'absolute' | undefined;
}

/** What a provider and static components take beyond a formatter's settings. */
export interface ProviderSettings extends Settings, FallbackSettings {
  /** What every component renders in place of `<time>` or `<span>`, unless it has `as`. */
  element?: ElementType | undefined;
  /** What the server render and the hydration pass assume. Read once, when the provider mounts. */
  ssr?: SsrSettings | undefined;
}

/** The viewer that a server assumes. */
export function assumedViewer(ssr: SsrSettings): Viewer {
  const standIn = (name: keyof Viewer): string =>
    isUnset(ssr[name]) || ssr[name] === 'auto' ? SERVER_VIEWER[name] : `${ssr[name]}`;
  // As one tag, it can be seen to be the browser's too.
  return {
    timeZone: standIn('timeZone'),
    locale: chooseTag(standIn('locale')) ?? standIn('locale'),
  };
}

/** The settings as a server applies them: with the assumed viewer, and the request's time. */
export function serverSettings(
  settings: ResolvedSettings,
  ssr: SsrSettings,
  viewer: Viewer,
): ResolvedSettings {
  withErrorReporting(settings, ssr.relativeTime, {}, (call) =>
    mergeOptions(call, { relativeTime: oneOf('relative', 'absolute') }, ssr),
  );
  const own = settings.clock();
  const absoluteOnly = ssr.relativeTime === 'absolute';
  const clock =
    absoluteOnly || (own.now == null && ssr.now != null) ? { now: ssr.now, absoluteOnly } : own;
  return { ...settings, viewer: (key) => viewer[key], clock: () => clock };
}
