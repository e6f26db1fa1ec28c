// Finds the step that applies. Relative time, calendar time, ranges and durations all match their steps
// here, and differ only in what they measure. The live script bundles this file too.

import { addMonths } from '../base/gregorian.js';
import { isText } from '../base/guards.js';
import { wallClockOf } from '../format/intl/format.js';
import { getDateTimeFormat } from '../locale/intl-objects.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import { dayInWeek } from '../locale/week.js';
import type { Period } from '../types/values.js';
import type { UnitCounts } from '../value/duration/units.js';
import type { PlacedTime } from '../value/place.js';

/** A step's `within`, once it has been checked: a duration, or a period such as "day". */
export type Limit = UnitCounts | Period;

/** What steps are matched against: the distance from the present, a range, or a length of time. */
export interface StepSubject<Step> {
  /** Returns whether a step can apply at all, whatever its `within`. By default, every step can. */
  allows?: (step: Step) => boolean;
  isShorterThan: (limit: UnitCounts, step: Step) => boolean;
  /** A plain length has no dates and needs none, since its steps are checked to have no periods. */
  isInOnePeriod?: (period: Period, step: Step) => boolean;
}

/** Returns the first step that matches. A step with no `within` matches every subject that allows it. */
export function findStep<Step extends { limit: Limit | undefined }>(
  steps: Step[],
  { allows, isShorterThan, isInOnePeriod }: StepSubject<Step>,
): Step | undefined {
  return steps.find((step) => {
    const { limit } = step;
    if (allows && !allows(step)) return false;
    return !limit || (isText(limit) ? isInOnePeriod!(limit, step) : isShorterThan(limit, step));
  });
}

/** Returns the number of days in a limit's years, months, weeks and days, counting on from a date. */
export function daysIn([years, months, weeks, days]: UnitCounts, from: PlacedTime): number {
  return addMonths(from, years * 12 + months) - from.epochDay + weeks * 7 + days;
}

/**
 * Returns whether two times are in the same day, week, month or year. Months and years are those of
 * the calendar that `findCalendar` names, such as "persian", or the Gregorian if it names none.
 */
export function isInSamePeriod(
  period: Period,
  a: PlacedTime,
  b: PlacedTime,
  findWeekStart: () => number,
  findCalendar: () => string | undefined,
): boolean {
  if (period === 'day') return a.epochDay === b.epochDay;
  if (period === 'week') {
    const daysIntoWeek = b.epochDay - a.epochDay + dayInWeek(a.epochDay, findWeekStart());
    return daysIntoWeek >= 0 && daysIntoWeek < 7;
  }
  const calendar = findCalendar();
  if (!calendar || calendar === 'gregory' || a.value.partial)
    return a.year === b.year && (period === 'year' || a.month === b.month);
  const month = period === 'month' ? 'numeric' : undefined;
  const { format } = getDateTimeFormat(DEFAULT_LOCALE, { calendar, year: 'numeric', month }, 'UTC');
  return format(wallClockOf(a)) === format(wallClockOf(b));
}
