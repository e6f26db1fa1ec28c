import { type Distance, measureDistance } from '../../core/relative/distance.js';
import type { RelativeText } from '../../core/relative/relative.js';
import { chooseDisplay } from '../../core/relative/rule.js';
import { type PlacedTime, placeInZone } from '../../core/value/place.js';
import type { Zone } from '../../core/zone/zone.js';

// Since 1900, no place has been further from UTC.
const WEST: Zone = { name: '', offsetAt: () => -12 * 3600 };
const EAST: Zone = { name: '', offsetAt: () => 14 * 3600 };

function seenFrom(zone: Zone, time: PlacedTime): PlacedTime {
  return time.viewerDecides === 'fields'
    ? placeInZone(zone, time.value, time.epochMilliseconds)
    : time;
}

/**
 * Whether the words of a rule with no steps are the same in every zone. They only grow with the distance,
 * so it is enough to try the two dates at their nearest and at their furthest.
 */
export function hasSameWordsEverywhere({ builtInWords }: RelativeText): boolean {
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
