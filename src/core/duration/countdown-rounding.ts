// Months are counted from the present, so their lengths change under a countdown: at the end of a month,
// and when the clocks change at either end of one. Each such change could put it up. So it is compared
// with what it shows on the far side of the changes nearby, and stands still where it must.

import { findBoundary } from '../base/bisect.js';
import { DAY } from '../base/gregorian.js';
import { isFixed } from '../value/duration/units.js';
import { movedTo } from '../value/place.js';
import { roundAndTrim, type Rounded } from './round.js';
import { isUnderADay, measureSpan, type Span } from './span.js';

/** The longest that one change can matter: a week, which four weeks rounded up to a month take to pass. */
const DAYS_NEARBY = 8;

export function roundCountdown(span: Span): Rounded {
  const { from, to, plan, counting, length } = span;
  let shown = roundAndTrim(span);
  if (isFixed(plan.units[0]!) || span.milliseconds <= 0) return shown;

  const spanFrom = (at: number): Span => measureSpan(movedTo(from, at), to, plan, counting);
  const months = length.monthsIn(length.milliseconds);
  const inYears = months - (months % 12);
  const monthsFrom = (at: number): string =>
    `${[months, months + 1, inYears, inYears + 12].map(spanFrom(at).length.lengthOfMonths)}`;

  // Hours stand still before a change, and so are true after it. Days stand still after it.
  const hasHours = plan.units
    .filter(isFixed)
    .slice(0, plan.maxAdjacentUnits - 1)
    .some(isUnderADay);
  const side = hasHours ? 1 : -1;
  const now = from.epochMilliseconds;
  let at = now;
  while (Math.abs(at - now) < DAYS_NEARBY * DAY) {
    const here = monthsFrom(at);
    const next = at + side * DAY;
    if (monthsFrom(next) === here) {
      at = next;
      continue;
    }
    at = findBoundary(at, next, (each) => monthsFrom(each) === here);
    const other = roundAndTrim(spanFrom(at));
    if (Math.sign(compare(other, shown)) === side) shown = other;
  }
  return shown;
}

/** As a reader does, by the largest unit that differs. */
function compare(a: Rounded, b: Rounded): number {
  return a.counts.map((count, index) => count - b.counts[index]!).find(Boolean) ?? 0;
}
