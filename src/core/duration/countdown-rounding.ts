// Rounds a countdown so that it never goes up.
//
// Months are counted from the present, so their lengths change while a countdown runs: at the end
// of a month, and when the clocks change. For example, March 1 is "1 month, 1 day" from both
// January 28 and January 31. So the countdown is compared with what it shows just beyond each
// nearby change, and it stands still wherever it would otherwise go up.

import { findBoundary } from '../base/bisect.js';
import { DAY } from '../base/gregorian.js';
import { isFixed } from '../value/duration/units.js';
import { movedTo } from '../value/place.js';
import { roundAndTrim, type Rounded } from './round.js';
import { isUnderADay, measureSpan, type Span } from './span.js';

/**
 * If the smallest unit is a week, a length can be rounded up to a month from almost a week below it. So
 * one change can alter the text for up to seven days, and the eighth is a margin.
 */
const DAYS_NEARBY = 8;

export function roundCountdown(span: Span): Rounded {
  const { from, to, scheme, counting, length } = span;
  let shown = roundAndTrim(span);
  if (isFixed(scheme.units[0]!) || span.milliseconds <= 0) return shown;

  const spanFrom = (at: number): Span => measureSpan(movedTo(from, at), to, scheme, counting);
  const months = length.monthsIn(length.milliseconds);
  const monthsInWholeYears = months - (months % 12);
  // The lengths of the months around the countdown's end, as text so that they can be compared.
  const monthLengthsAt = (at: number): string =>
    `${[months, months + 1, monthsInWholeYears, monthsInWholeYears + 12].map(spanFrom(at).length.lengthOfMonths)}`;

  // A jump up can be avoided from either side. With hours, the countdown looks ahead (1) and never
  // shows less than it will after the change, so its hours are exact from then on. With days alone,
  // it looks back (-1) and never shows more than it did before the change.
  const hasHours = scheme.units
    .filter(isFixed)
    .slice(0, scheme.maxAdjacentUnits - 1)
    .some(isUnderADay);
  const side = hasHours ? 1 : -1;
  const now = from.epochMilliseconds;
  let at = now;
  while (Math.abs(at - now) < DAYS_NEARBY * DAY) {
    const here = monthLengthsAt(at);
    const next = at + side * DAY;
    if (monthLengthsAt(next) === here) {
      at = next;
      continue;
    }
    at = findBoundary(at, next, (each) => monthLengthsAt(each) === here);
    const other = roundAndTrim(spanFrom(at));
    if (Math.sign(compare(other, shown)) === side) shown = other;
  }
  return shown;
}

/** Compares two lengths as a reader does: by the largest unit in which they differ. */
function compare(a: Rounded, b: Rounded): number {
  return a.counts.map((count, index) => count! - b.counts[index]!).find(Boolean) ?? 0;
}
