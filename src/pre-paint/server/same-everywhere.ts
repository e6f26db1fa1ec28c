import { START_OF_1900, WEEK } from '../../core/base/gregorian.js';
import type { ZoneTrace } from '../../core/format/printed.js';
import { createComparison } from '../../core/relative/comparison.js';
import { type Distance, measureDistance } from '../../core/relative/distance.js';
import type { FormatterRule } from '../../core/relative/options.js';
import { chooseDisplay } from '../../core/relative/rule.js';
import { placeInZone } from '../../core/value/place.js';
import type { Value } from '../../core/value/value.js';
import type { Zone } from '../../core/zone/zone.js';
import { HOURS_EAST, HOURS_WEST } from './imagined-zones.js';

const WEST: Zone = { name: '', offsetAt: () => -HOURS_WEST * 3600 };
const EAST: Zone = { name: '', offsetAt: () => HOURS_EAST * 3600 };

const INSTANT = { kind: 'instant', nanoseconds: 0 } as Value;

function ruleIn(trace: ZoneTrace | undefined): FormatterRule | undefined {
  if (trace?.how === 'chosen' && trace.choice.how === 'comparison')
    return trace.choice.rule as FormatterRule | undefined;
}

/**
 * A fast path that returns whether relative words are the same in every zone, as "3 years ago"
 * nearly always is. Such a row needs no cases, and a list of `RelativeTime` takes about 50% longer
 * without this. Without steps, the count only grows with the distance. So it is enough to try the
 * two dates at their nearest and at their furthest.
 *
 * `days` are the instants whose dates chose the text. For words, those are the time and the present.
 */
export function hasSameWordsEverywhere(trace: ZoneTrace | undefined, days: number[]): boolean {
  const [time, now] = days as [number, number];
  const rule = ruleIn(trace);
  if (!rule || days.length !== 2 || time < START_OF_1900) return false;
  if (rule.isCalendar || rule.steps.length || rule.options.wording) return false;
  const distanceBetween = (zoneOfTime: Zone, zoneOfNow: Zone): Distance | undefined => {
    const moved = createComparison(
      placeInZone(zoneOfTime, INSTANT, time),
      placeInZone(zoneOfNow, INSTANT, now),
    );
    const { kind, comparison } = chooseDisplay(rule, moved);
    const distance = kind === 'words' ? measureDistance(comparison, rule.options) : undefined;
    // A real month that starts on the next date can be three days longer, and only two dates are tried.
    return comparison.toNearestMonth! < WEEK ? undefined : distance;
  };
  const [one, other] = [distanceBetween(WEST, EAST), distanceBetween(EAST, WEST)];
  return !!one?.count && one.count === other?.count && one.unit === other.unit;
}
