'use client';

import { useRef } from 'react';
import type { OnEndOption } from '../core/types/duration-options.js';
import type { ClockFollower } from '../hydration/keep-up-to-date.js';
import { followClockClosely } from './follow-clock.js';

/** Returns what keeps a countdown on the clock, and calls `onEnd` after the commit in which it ends. */
export function useCountdownFollower(onEnd: OnEndOption['onEnd']): ClockFollower {
  // The end that the last commit was counting down to. If it was already over, there is none.
  const awaitedEnd = useRef<number>(undefined);
  return (shown, ...rest) => {
    const hasJustEnded = shown.endedAt !== undefined && shown.endedAt === awaitedEnd.current;
    awaitedEnd.current = shown.endsAt;
    if (hasJustEnded && typeof onEnd === 'function') onEnd();
    return followClockClosely(shown, ...rest);
  };
}
