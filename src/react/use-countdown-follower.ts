'use client';

import { useContext, useRef } from 'react';
import { invalidFormat, quote } from '../core/base/errors.js';
import type { OnEndOption } from '../core/types/duration-options.js';
import type { ClockFollower } from '../hydration/keep-up-to-date.js';
import { DateContext } from './context.js';
import { followClockClosely } from './follow-clock.js';

/** Returns what keeps a countdown on the clock, and calls `onEnd` after the commit in which it ends. */
export function useCountdownFollower(onEnd: OnEndOption['onEnd']): ClockFollower {
  const { onError } = useContext(DateContext).client;
  // The end that the last commit was counting down to. If it was already over, there is none.
  const awaitedEnd = useRef<number>(undefined);
  return (shown, ...rest) => {
    const hasJustEnded = shown.endedAt !== undefined && shown.endedAt === awaitedEnd.current;
    awaitedEnd.current = shown.endsAt;
    try {
      if (hasJustEnded && typeof onEnd === 'function') onEnd();
    } catch (error) {
      // This runs in an effect, where React would answer an error by unmounting the page.
      onError(invalidFormat('onEnd', `threw ${quote(error)}. Catch that in the function.`, error));
    }
    return followClockClosely(shown, ...rest);
  };
}
