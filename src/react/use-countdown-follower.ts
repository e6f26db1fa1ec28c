'use client';

import { useContext, useEffect, useRef } from 'react';
import { invalidFormat, quote } from '../core/base/errors.js';
import { isMissing } from '../core/base/guards.js';
import type { OnEndOption } from '../core/types/duration-options.js';
import type { DateValue } from '../core/types/values.js';
import type { ClockFollower } from '../hydration/keep-up-to-date.js';
import { DateContext } from './context.js';
import { followClockClosely } from './follow-clock.js';

/** What has happened since the countdown was given its current end. */
interface Progress {
  end: number | undefined;
  /** A countdown that was over from the start never calls `onEnd`. */
  hasRun?: boolean;
  /** A clock that is set back can make a countdown end twice, and `onEnd` is called only once. */
  hasCalledOnEnd?: boolean;
}

/** Returns what keeps a countdown on the clock, and calls `onEnd` after the commit in which it ends. */
export function useCountdownFollower(input: DateValue, onEnd: OnEndOption['onEnd']): ClockFollower {
  const { onError } = useContext(DateContext).client;
  const progress = useRef<Progress>(undefined);
  // With no end there is no text, and so the function below is not called.
  useEffect(() => {
    if (isMissing(input)) progress.current = undefined;
  });

  return (shown, ...rest) => {
    const end = shown.endsAt ?? shown.endedAt;
    if (progress.current?.end !== end) progress.current = { end };
    const current = progress.current!;
    if (shown.endsAt !== undefined) current.hasRun = true;
    else if (current.hasRun && !current.hasCalledOnEnd) {
      current.hasCalledOnEnd = true;
      try {
        if (typeof onEnd === 'function') onEnd();
      } catch (error) {
        // This runs in an effect, where React would answer an error by unmounting the page.
        const problem = `threw ${quote(error)}. Catch that in the function.`;
        onError(invalidFormat('onEnd', problem, error));
      }
    }
    return followClockClosely(shown, ...rest);
  };
}
