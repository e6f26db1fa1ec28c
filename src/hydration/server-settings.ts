import { invalidFormat } from '../core/base/errors.js';
import { isUnset } from '../core/base/guards.js';
import { chooseTag } from '../core/locale/tag.js';
import { oneOf } from '../core/settings/options.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import { SERVER_VIEWER, type Viewer } from '../core/settings/viewer.js';
import type { SsrSettings } from '../markup/provider-settings.js';

/** Returns the viewer that a server assumes. */
export function assumedViewer(ssr: SsrSettings): Viewer {
  const assumed = (name: 'timeZone' | 'locale'): string =>
    isUnset(ssr[name]) || ssr[name] === 'auto' ? SERVER_VIEWER[name] : `${ssr[name]}`;
  // An Accept-Language header is reduced to one tag, so that it can be compared with the browser's.
  const preferred = assumed('locale');
  return { timeZone: assumed('timeZone'), locale: chooseTag(preferred) ?? preferred, preferred };
}

/**
 * Returns the settings as a server applies them: with the assumed viewer and the request's time.
 */
export function serverSettings(
  settings: ResolvedSettings,
  ssr: SsrSettings,
  viewer: Viewer,
): ResolvedSettings {
  const { relativeTime } = ssr;
  const problem =
    relativeTime != null && oneOf('relative', 'absolute')(relativeTime, 'relativeTime');
  if (problem) settings.onError(invalidFormat(relativeTime, problem));
  return {
    ...settings,
    now: settings.now ?? ssr.now,
    absoluteOnly: relativeTime === 'absolute',
    viewer: () => viewer,
  };
}
