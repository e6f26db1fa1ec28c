import { withPreset } from '../../core/presets/presets.js';
import type { Comparison } from '../../core/relative/comparison.js';
import { type Distance, measureDistance } from '../../core/relative/distance.js';
import type { TimestampKind } from '../../core/relative/options.js';
import { presentInZoneOf, withNowOption } from '../../core/relative/present.js';
import { chooseDisplay } from '../../core/relative/rule.js';
import { createCall } from '../../core/settings/call.js';
import type { ResolvedSettings } from '../../core/settings/resolve.js';
import { type PlacedTime, placeInZone, placeValue } from '../../core/value/place.js';
import { readValue } from '../../core/value/read.js';
import type { Zone } from '../../core/zone/zone.js';
import { HOURS_EAST, HOURS_WEST } from './imagined-zones.js';

const WEST: Zone = { name: '', offsetAt: () => -HOURS_WEST * 3600 };
const EAST: Zone = { name: '', offsetAt: () => HOURS_EAST * 3600 };

function seenFrom(zone: Zone, time: PlacedTime): PlacedTime {
  return time.viewerDecides === 'fields'
    ? placeInZone(zone, time.value, time.epochMilliseconds)
    : time;
}

/**
 * A fast path that returns whether relative words are the same in every zone, as "3 years ago"
 * nearly always is. Such a row needs no cases, and a list of `RelativeTime` takes about 50% longer
 * without this. Without steps, the count only grows with the distance. So it is enough to try the
 * two dates at their nearest and at their furthest.
 */
export function hasSameWordsEverywhere(
  { presets, findRule }: TimestampKind,
  settings: ResolvedSettings,
  input: unknown,
  props: object,
): boolean {
  // The row has been formatted already, which has reported any errors.
  const call = withNowOption(withPreset(createCall(settings, props, { errors: [] }), presets));
  const rule = findRule(call);
  if (call.settings.absoluteOnly || rule.isCalendar || rule.steps.length || rule.options.wording)
    return false;
  const time = placeValue(call, readValue(call, input));
  const now = presentInZoneOf(call, time);
  function distanceBetween(zoneOfTime: Zone, zoneOfNow: Zone): Distance | undefined {
    const moved: Comparison = {
      time: seenFrom(zoneOfTime, time),
      now: seenFrom(zoneOfNow, now),
      validUntil: Infinity,
      toNearestLimit: Infinity,
    };
    const display = chooseDisplay(rule, moved);
    return display.kind === 'words' ? measureDistance(display.comparison, rule.options) : undefined;
  }
  const [one, other] = [distanceBetween(WEST, EAST), distanceBetween(EAST, WEST)];
  return time.year > 1900 && !!one?.count && one.count === other?.count && one.unit === other.unit;
}
