import { type Distance, measureDistance } from '../../core/relative/distance.js';
import { chooseDisplay } from '../../core/relative/rule.js';
import type { TimestampText } from '../../core/relative/timestamp-text.js';
import { type PlacedTime, placeInZone } from '../../core/value/place.js';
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
export function hasSameWordsEverywhere({ builtInWords }: TimestampText): boolean {
  if (!builtInWords || builtInWords.rule.steps.length) return false;
  const { rule, comparison } = builtInWords;
  const { time, now } = comparison;
  function distanceBetween(zoneOfTime: Zone, zoneOfNow: Zone): Distance | undefined {
    const moved = {
      ...comparison,
      time: seenFrom(zoneOfTime, time),
      now: seenFrom(zoneOfNow, now),
    };
    const display = chooseDisplay(rule, moved);
    return display.kind === 'words' ? measureDistance(display.comparison, rule.options) : undefined;
  }
  const [one, other] = [distanceBetween(WEST, EAST), distanceBetween(EAST, WEST)];
  return time.year > 1900 && !!one?.count && one.count === other?.count && one.unit === other.unit;
}
