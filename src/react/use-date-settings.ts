'use client';

import {
  type DateSettings,
  type DateSettingsResult,
  readDateSettings,
} from '../core/reference/date-settings.js';
import { type LiveHook, useLiveValue } from './use-live-value.js';
import { useStable } from './use-stable.js';

const DATE_SETTINGS: LiveHook<object, DateSettingsResult, DateSettings> = {
  textFunction: readDateSettings,
  select: ({ dateSettings }) => dateSettings,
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
  return useStable(useLiveValue(DATE_SETTINGS, undefined, {})!);
}
