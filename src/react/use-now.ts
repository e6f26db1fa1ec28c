'use client';

import { useMemo } from 'react';
import type { Computed } from '../core/format/formatted-text.js';
import { type ClockUnit, findCurrentPeriod } from '../core/relative/now.js';
import { followClockClosely } from './follow-clock.js';
import { useDateContext } from './use-date-context.js';
import { type LiveHook, useLiveValue } from './use-live-value.js';

const NOW: LiveHook<object, Computed<number>, number> = {
  textFunction: findCurrentPeriod,
  select: ({ value }) => value,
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
  const start = useLiveValue(useDateContext(), NOW, unit || 'minute', {});
  return useMemo(() => (start === undefined ? undefined : new Date(start)), [start]);
}
