import { DAY } from '../base/gregorian.js';
import { chosenBy, type Printed } from '../format/printed.js';
import { daysIn } from '../presets/match-steps.js';
import type { FormatCall } from '../settings/call.js';
import type { RelativeOptions } from '../types/relative-options.js';
import { timeLength, type UnitCounts } from '../value/duration/units.js';
import { midnightAfter, type PlacedTime } from '../value/place.js';
import { requireDay, type Value } from '../value/value.js';
import { presentInZoneOf } from './present.js';

/**
 * A time and the present, in the same zone. Any code that decides something by comparing the two
 * must also record when that decision may change, by calling `expireAt` or `expireAtDistance`. That
 * is how live text knows when to update.
 */
export interface Comparison {
  readonly time: PlacedTime;
  readonly now: PlacedTime;
  /** The app's own time, if `tense` has put the present in its place. Any date is printed from this. */
  readonly unclamped?: PlacedTime;
  /** The first moment at which the text may differ. */
  validUntil: number;
  /**
   * The milliseconds between the time's distance and the nearest limit that `expireAtDistance` was
   * given. If that is more than zones differ by, no change of zone can cross a limit.
   */
  toNearestLimit: number;
  /** The same for the limits that are counted in real months, which a change of zone can move. */
  toNearestMonth?: number;
}

/** Starts a comparison. Whatever else it decides, it expires when the present's date changes. */
export function createComparison(time: PlacedTime, now: PlacedTime): Comparison {
  return { time, now, validUntil: midnightAfter(now), toNearestLimit: Infinity };
}

export function compareWithPresent(call: FormatCall, time: PlacedTime): Comparison {
  requireDay(time.value);
  return createComparison(time, presentInZoneOf(call, time));
}

/** Records that the text may change at a moment. */
export function expireAt(comparison: Comparison, moment: number): void {
  if (moment > comparison.now.epochMilliseconds && moment < comparison.validUntil)
    comparison.validUntil = moment;
}

/**
 * Records that the text may change when the time's distance from the present crosses a given one.
 */
export function expireAtDistance(comparison: Comparison, distance: number): void {
  const at = comparison.time.epochMilliseconds;
  const now = comparison.now.epochMilliseconds;
  // A time that `tense` has moved stays at the present, and so crosses no distance.
  if (!comparison.unclamped)
    expireAt(comparison, now <= at - distance ? at - distance + 1 : at + distance);
  comparison.toNearestLimit = Math.min(
    comparison.toNearestLimit,
    Math.abs(Math.abs(at - now) - distance),
  );
}

/**
 * Returns the milliseconds until the time, negative in the past. A calendar
 * date is whole days away.
 */
export function timeAhead({ time, now }: Pick<Comparison, 'time' | 'now'>): number {
  return time.value.kind === 'date'
    ? (time.epochDay - now.epochDay) * DAY
    : time.epochMilliseconds - now.epochMilliseconds;
}

/** Applies `tense`: a time on the wrong side of the present is replaced by the present. */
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
    partial: undefined,
  };
  return { ...comparison, time: { ...now, value }, unclamped: comparison.unclamped ?? time };
}

/** Records that a text was chosen by comparing a time with the present. */
export function chosenByComparison(
  printed: Printed,
  time: PlacedTime,
  comparison: Comparison,
  rule?: object,
): Printed {
  const matters = time.viewerDecides ?? comparison.now.viewerDecides;
  return matters ? chosenBy(printed, { how: 'comparison', time, comparison, rule }) : printed;
}

/**
 * Returns whether elapsed time counts: under 24 hours apart, or on one date. Otherwise only dates
 * count. It also records when that answer expires.
 */
export function countsElapsedTime(comparison: Comparison): boolean {
  const { time, now } = comparison;
  if (time.value.kind === 'date') return false;
  expireAtDistance(comparison, DAY);
  return Math.abs(timeAhead(comparison)) < DAY || time.epochDay === now.epochDay;
}

/**
 * Returns whether the time is nearer than a limit. It is measured as the words are, so
 * `{ days: 7 }` ends exactly where "1 week ago" would start.
 */
export function isWithin(comparison: Comparison, limit: UnitCounts): boolean {
  const { time, now } = comparison;
  const [earlier, later] = time.epochDay < now.epochDay ? [time, now] : [now, time];
  const dayLimit = daysIn(limit, earlier);
  if (dayLimit && !timeLength(limit)) {
    return later.epochDay - earlier.epochDay < dayLimit || countsElapsedTime(comparison);
  }
  const distance = dayLimit * DAY + timeLength(limit);
  expireAtDistance(comparison, distance);
  return Math.abs(timeAhead(comparison)) < distance;
}
