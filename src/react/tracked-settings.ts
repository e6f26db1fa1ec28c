import type { Clock, ResolvedSettings } from '../core/settings/resolve.js';
import { findZone } from '../core/zone/zone.js';

/** What some text took for "auto" and for the present, which may turn out otherwise. */
export interface Assumptions {
  timeZone: string | undefined;
  locale: string | undefined;
  clock: Clock | undefined;
}

/** A provider's settings, which record each assumption and then keep to it. */
export interface TrackedSettings {
  settings: ResolvedSettings;
  assumed: Assumptions;
  /** Where new answers come from. */
  source: ResolvedSettings;
}

export function noAssumptions(): Assumptions {
  return { timeZone: undefined, locale: undefined, clock: undefined };
}

export function trackSettings(source: ResolvedSettings): TrackedSettings {
  const tracked: TrackedSettings = {
    settings: {
      ...source,
      viewer: (key) => (tracked.assumed[key] ??= tracked.source.viewer(key)),
      clock: () => (tracked.assumed.clock ??= tracked.source.clock()),
    },
    assumed: noAssumptions(),
    source,
  };
  return tracked;
}

/** Whether "auto" was taken for a zone or locale that is not, or is no longer, the viewer's. */
export function hasOtherViewer(
  { timeZone, locale }: Assumptions,
  client: ResolvedSettings,
): boolean {
  if (locale && locale !== client.viewer('locale')) return true;
  return !!timeZone && !isSameZone(timeZone, client.viewer('timeZone'));
}

/** One zone can have two names, such as Asia/Calcutta and Asia/Kolkata. */
function isSameZone(a: string, b: string): boolean {
  return a === b || (findZone(a)?.id ?? a) === findZone(b)?.id;
}

/** Whether the present was taken from `ssr`. */
export function hasOtherClock({ clock }: Assumptions, client: ResolvedSettings): boolean {
  return !!clock && clock !== client.clock();
}
