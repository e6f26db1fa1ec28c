'use client';

import { useMemo } from 'react';
import { type ClockUnit, type CurrentPeriod, findCurrentPeriod } from '../core/relative/now.js';
import { followClockClosely } from './follow-clock.js';
import { type LiveHook, useLiveValue } from './use-live-value.js';

const NOW: LiveHook<object, CurrentPeriod, number> = {
  textFunction: findCurrentPeriod,
  select: ({ start }) => start,
  followClock: followClockClosely,
};

/**
 * Returns the start of the current second, minute, hour or day in the display zone. The default
 * unit is `"minute"`. It is the same Date until the next one begins. Under
 * `ssr.relativeTime: "absolute"` it is `undefined` until hydration.
 *
 * @example
 * function TokyoClock() {
 *   return <FormattedTime value={useNow('second')} format="medium" timeZone="Asia/Tokyo" />;
 * }
 */
export function useNow(unit?: ClockUnit): Date | undefined {
  const start = useLiveValue(NOW, unit || 'minute', {});
  return useMemo(() => (start === undefined ? undefined : new Date(start)), [start]);
}
