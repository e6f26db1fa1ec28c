// Text from a server rests on guesses: the viewer's zone, the viewer's locale and the present. Each
// text says which of them it used, and these functions say whether those still hold.

import { type FormattedText, usesViewerZone } from '../core/format/formatted-text.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import { findZone } from '../core/zone/zone.js';

/** What some text, or all the calls of a formatter, took for granted. */
export interface Assumptions {
  /** The zone and the locale that "auto" was taken for, if they were used. */
  timeZone: string | undefined;
  locale: string | undefined;
  /** Whether it used a present from `ssr`, which the browser's replaces. */
  serverClock: boolean;
}

/** What a text assumed, given the settings that it was made with and the browser's. */
export function assumptionsOf(
  text: FormattedText | undefined,
  used: ResolvedSettings,
  client: ResolvedSettings,
): Assumptions {
  return {
    timeZone: text && usesViewerZone(text) ? used.viewer().timeZone : undefined,
    locale: text?.usesViewerLocale ? used.viewer().locale : undefined,
    serverClock: !!text?.usesClock && hasServerClock(used, client),
  };
}

/** Returns whether settings have a present from `ssr`, or none at all, in place of the browser's. */
export function hasServerClock(used: ResolvedSettings, client: ResolvedSettings): boolean {
  return used.absoluteOnly || !Object.is(used.now, client.now);
}

/** Whether "auto" was taken for a zone or locale that is not, or is no longer, the viewer's. */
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
