'use client';

import type { Computed } from '../core/format/formatted-text.js';
import { countDaysFromToday, type DaysFromTodayOptions } from '../core/relative/days-from-today.js';
import type { DateValue } from '../core/types/values.js';
import { followClock } from './follow-clock.js';
import { useDateContext } from './use-date-context.js';
import { type LiveHook, useLiveValue } from './use-live-value.js';

const DAYS_FROM_TODAY: LiveHook<DaysFromTodayOptions, Computed<number>, number> = {
  textFunction: countDaysFromToday,
  select: ({ value }) => value,
  followClock,
};

/**
 * Returns the calendar days from today to a value, in the display zone: 0 for today, and a negative
 * number for the past. The component re-renders when the number changes. It returns `undefined` for a
 * missing or unusable value, and until hydration under `ssr.relativeTime: "absolute"`.
 *
 * @example
 * function DueDate({ dueOn }: { dueOn: string }) {
 *   const isOverdue = (useDaysFromToday(dueOn) ?? 0) < 0;
 *   return <FormattedDate value={dueOn} className={isOverdue ? 'overdue' : undefined} />;
 * }
 */
export function useDaysFromToday(
  value: DateValue,
  options?: DaysFromTodayOptions,
): number | undefined {
  return useLiveValue(useDateContext(), DAYS_FROM_TODAY, value, options ?? {});
}
