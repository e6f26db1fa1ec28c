'use client';

import { useMemo } from 'react';
import { type ClockUnit, formatNow } from '../core/relative/now.js';
import { followClockClosely } from './follow-clock.js';
import { useLiveText } from './use-live-text.js';

/**
 * The start of the current second, minute, hour or day in the display zone. It is the same object until
 * the next one begins. Under `ssr.relativeTime: "absolute"` it is `undefined` until hydration.
 *
 * @example
 * function TokyoClock() {
 *   return <FormattedTime value={useNow('second')} format="medium" timeZone="Asia/Tokyo" />;
 * }
 */
export function useNow(unit?: ClockUnit): Date | undefined {
  const start = useLiveText(formatNow, unit || 'minute', {}, followClockClosely)?.text;
  return useMemo(() => (start === undefined ? undefined : new Date(+start)), [start]);
}
