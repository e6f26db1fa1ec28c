'use client';

import { useContext } from 'react';
import type { FormattedText, TextFunction } from '../core/format/formatted-text.js';
import type { ClockFollower, Snapshot } from '../hydration/keep-up-to-date.js';
import { useIsHydrating } from '../hydration/react-internals.js';
import { updateWhenSafe } from '../hydration/update-when-safe.js';
import { DateContext } from './context.js';
import { useRerenderWhenStale } from './use-kept-up-to-date.js';

/**
 * What each hook that ticks is made of. `patienceFor` says how long an update may wait for a Suspense
 * boundary, if not the usual time.
 */
export function useLiveText<Options, Result extends FormattedText>(
  format: TextFunction<Options, Result>,
  value: unknown,
  options: Options,
  followClock: ClockFollower,
  patienceFor?: (next: Snapshot | undefined) => number,
): Result | undefined {
  const settings = useContext(DateContext);
  const isHydrating = useIsHydrating();
  // Each render reads the clock afresh. The time of the last tick would put a new row in the future.
  const formatted = format(isHydrating ? settings.server : settings.client, value, options);
  const schedule = (update: () => void, formatAgain: () => Snapshot | undefined): void =>
    updateWhenSafe(update, patienceFor?.(formatAgain()));
  useRerenderWhenStale(
    { format, value, options, settings, isHydrating, followClock, schedule },
    formatted,
  );
  return formatted;
}
