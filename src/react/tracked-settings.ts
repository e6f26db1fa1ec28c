import type { Clock, ResolvedSettings } from '../core/settings/resolve.js';
import { findZone } from '../core/zone/zone.js';
import type { DateContextValue } from './context-value.js';

/** A provider's settings, with a record of what they were asked that may turn out otherwise. */
export interface TrackedSettings {
  settings: ResolvedSettings;
  /** Where new answers come from. */
  source: ResolvedSettings;
  /** The settings for after hydration. */
  client: ResolvedSettings;
  /** The answers given so far. They are given again, so that the same call keeps its result. */
  timeZone: string | undefined;
  locale: string | undefined;
  clock: Clock | undefined;
}

export function trackSettings(
  { server, client }: DateContextValue,
  isHydrating: boolean,
): TrackedSettings {
  const tracked: TrackedSettings = {
    settings: {
      ...client,
      viewer: (key) => (tracked[key] ??= tracked.source.viewer(key)),
      clock: () => (tracked.clock ??= tracked.source.clock()),
    },
    source: isHydrating ? server : client,
    client,
    timeZone: undefined,
    locale: undefined,
    clock: undefined,
  };
  return tracked;
}

/** From now on, what has not been asked yet gets the browser's answer. */
export function endHydration(tracked: TrackedSettings): void {
  tracked.source = tracked.client;
}

/** Whether "auto" was taken for a zone or locale that is not, or is no longer, the viewer's. */
export function hasOtherViewer({ timeZone, locale, client }: TrackedSettings): boolean {
  if (locale && locale !== client.viewer('locale')) return true;
  return !!timeZone && identify(timeZone) !== identify(client.viewer('timeZone'));
}

/** One zone can have two names, such as Asia/Calcutta and Asia/Kolkata. */
function identify(timeZone: string): string {
  return findZone(timeZone)?.id ?? timeZone;
}

/** Whether the present was taken from `ssr`. */
export function hasOtherClock({ clock, client }: TrackedSettings): boolean {
  return !!clock && clock !== client.clock();
}
