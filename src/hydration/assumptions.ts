// A server has to guess the viewer's zone, the viewer's locale and the present. Each text says
// which of those it used, and the functions here say whether the guesses were right.

import type { Dependencies } from '../core/format/formatted-text.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import { findZone } from '../core/zone/zone.js';

/** What one text, or all the calls of one formatter, assumed. */
export interface Assumptions {
  /** The zone and the locale that "auto" was taken for, if they were used. */
  timeZone: string | undefined;
  locale: string | undefined;
  /** Whether it used the present from `ssr`, which the browser replaces with its own. */
  serverClock: boolean;
}

/**
 * Returns what a result assumed, given the settings that were `used` for it and the browser's own.
 */
export function assumptionsOf(
  result: Dependencies | undefined,
  used: ResolvedSettings,
  client: ResolvedSettings,
): Assumptions {
  return {
    timeZone: result?.usesViewerZone ? used.viewer().timeZone : undefined,
    locale: result?.usesViewerLocale ? used.viewer().locale : undefined,
    serverClock: !!result?.usesClock && hasServerClock(used, client),
  };
}

/** Returns whether settings have a present from `ssr`, or none at all, in place of the browser's. */
export function hasServerClock(used: ResolvedSettings, client: ResolvedSettings): boolean {
  return used.absoluteOnly || !Object.is(used.now, client.now);
}

/**
 * Returns whether "auto" was taken for a zone or a locale that is not, or is
 * no longer, the viewer's.
 */
export function hasOtherViewer(
  { timeZone, locale }: Assumptions,
  client: ResolvedSettings,
): boolean {
  if (locale && locale !== client.viewer().locale) return true;
  return !!timeZone && !isSameZone(timeZone, client.viewer().timeZone);
}

/** One zone can have two names, such as Asia/Calcutta and Asia/Kolkata. */
function isSameZone(a: string, b: string): boolean {
  return a === b || (findZone(a)?.id ?? a) === findZone(b)?.id;
}
