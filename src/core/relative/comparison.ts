import { DAY, HOUR } from '../base/gregorian.js';
import {
  chosenByDates,
  chosenByOffsets,
  chosenByWallClock,
  type Printed,
} from '../format/printed.js';
import { daysIn } from '../presets/match-steps.js';
import type { FormatCall } from '../settings/call.js';
import type { RelativeOptions } from '../types/relative-options.js';
import { timePart, type UnitCounts } from '../value/duration/units.js';
import type { PlacedTime } from '../value/place.js';
import type { Value } from '../value/value.js';
import { presentInZoneOf, requireDay } from './present.js';

/** A time beside the present, in one zone. Whatever looks at the two narrows the last two fields. */
export interface Comparison {
  readonly time: PlacedTime;
  readonly now: PlacedTime;
  /** The first moment at which the text may differ. */
  validUntil: number;
  /** How much nearer or further the time could be, and the text still go by the dates alone. */
  leeway: number;
}

export function compareWithPresent(call: FormatCall, time: PlacedTime): Comparison {
  requireDay(time.value);
  const { now, nextMidnight } = presentInZoneOf(call, time);
  return { time, now, validUntil: nextMidnight, leeway: Infinity };
}

/** Records that the text may change at a moment. */
export function expireAt(comparison: Comparison, moment: number): void {
  if (moment > comparison.now.epochMilliseconds && moment < comparison.validUntil)
    comparison.validUntil = moment;
}

/** Records that the text may change when the time comes nearer than a distance, or gets that far. */
export function expireAtDistance(comparison: Comparison, distance: number): void {
  const at = comparison.time.epochMilliseconds;
  const now = comparison.now.epochMilliseconds;
  expireAt(comparison, now <= at - distance ? at - distance + 1 : at + distance);
  comparison.leeway = Math.min(comparison.leeway, Math.abs(Math.abs(at - now) - distance));
}

/** Milliseconds until the time, negative in the past. A calendar date is whole days away. */
export function timeAhead({ time, now }: Pick<Comparison, 'time' | 'now'>): number {
  return time.value.kind === 'date'
    ? (time.epochDay - now.epochDay) * DAY
    : time.epochMilliseconds - now.epochMilliseconds;
}

/** The comparison with the present in place of a time that is on the wrong side of it. */
export function clampToTense(comparison: Comparison, tense: RelativeOptions['tense']): Comparison {
  if (!tense) return comparison;
  expireAtDistance(comparison, 0);
  const ahead = timeAhead(comparison);
  if (tense === 'past' ? ahead <= 0 : ahead >= 0) return comparison;
  const { time, now } = comparison;
  const isDate = time.value.kind === 'date';
  const value: Value = {
    ...time.value,
    kind: isDate ? 'date' : 'instant',
    milliseconds: isDate ? now.epochDay * DAY : now.epochMilliseconds,
    nanoseconds: 0,
    zone: undefined,
    part: undefined,
  };
  return { ...comparison, time: { ...now, value, needsUtcLabel: time.needsUtcLabel } };
}

/** Records that a text was chosen by comparing a time with the present. */
export function chosenByComparison(
  printed: Printed,
  time: PlacedTime,
  { now, leeway }: Comparison,
): Printed {
  if (!time.viewerDecides && !now.viewerDecides) return printed;
  const times = [time, now];
  const decided = [time.viewerDecides, now.viewerDecides];
  if (decided.every((each) => each === 'fields')) return chosenByDates(printed, times);
  // A time with no zone is a different instant in each zone, by up to 26 hours.
  const dependsOnDates = time.value.kind === 'date' || leeway > 26 * HOUR;
  if (!dependsOnDates || decided.includes('both')) return chosenByOffsets(printed, times);
  return decided.includes('fields') ? chosenByDates(printed, times) : chosenByWallClock(printed);
}

/** Under 24 hours, or within one long day, elapsed time counts. Beyond that, only the dates do. */
export function countsElapsedTime(comparison: Comparison): boolean {
  const { time, now } = comparison;
  if (time.value.kind === 'date') return false;
  expireAtDistance(comparison, DAY);
  return Math.abs(timeAhead(comparison)) < DAY || time.epochDay === now.epochDay;
}

/**
 * Whether a time is nearer than a limit. It is measured as the
 * words are: `{ days: 7 }` ends just where "1 week ago" would start.
 */
export function isWithin(comparison: Comparison, limit: UnitCounts): boolean {
  const { time, now } = comparison;
  const [earlier, later] = time.epochDay < now.epochDay ? [time, now] : [now, time];
  const dayLimit = daysIn(limit, earlier);
  if (dayLimit && !timePart(limit)) {
    return later.epochDay - earlier.epochDay < dayLimit || countsElapsedTime(comparison);
  }
  const distance = dayLimit * DAY + timePart(limit);
  expireAtDistance(comparison, distance);
  return Math.abs(timeAhead(comparison)) < distance;
}
