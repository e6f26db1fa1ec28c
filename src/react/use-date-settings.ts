'use client';

import type { Computed } from '../core/format/formatted-text.js';
import { type DateSettings, readDateSettings } from '../core/reference/date-settings.js';
import { useDateContext } from './use-date-context.js';
import { type LiveHook, useLiveValue } from './use-live-value.js';
import { useStable } from './use-stable.js';

const DATE_SETTINGS: LiveHook<object, Computed<DateSettings>, DateSettings> = {
  textFunction: readDateSettings,
  select: ({ value }) => value,
};

/**
 * Returns what the provider has decided: the locale, the regional format, the zone, 12 or 24 hours, the
 * first day of the week and the order of a date. It is the same object until one of those changes. While
 * hydrating it returns what `ssr` assumed, and then the viewer's own.
 *
 * @example
 * function ZoneNote() {
 *   return <small>Times are in {useDateSettings().timeZone}.</small>;
 * }
 */
export function useDateSettings(): DateSettings {
  return useStable(useLiveValue(useDateContext(), DATE_SETTINGS, undefined, {})!);
}
