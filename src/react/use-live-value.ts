'use client';

import type { Dependencies, TextFunction } from '../core/format/formatted-text.js';
import type { ClockFollower, Snapshot } from '../hydration/keep-up-to-date.js';
import { useIsHydrating } from '../hydration/react-internals.js';
import { updateWhenSafe } from '../hydration/update-when-safe.js';
import type { DateContextValue } from './context.js';
import { useRerenderWhenStale } from './use-rerender.js';

/** What sets one live hook apart from the others. */
export interface LiveHook<Options, Result, Value> {
  textFunction: TextFunction<Options, Result>;
  /** Picks the hook's value from the result. The component re-renders when that data changes. */
  select: (result: Result) => Value;
  /** It is left out for a value that follows only the viewer's settings, and not the clock. */
  followClock?: ClockFollower;
  /** Returns how many milliseconds an update may wait for a Suspense boundary. Default: 10,000. */
  maxWaitFor?: (next: Snapshot | undefined) => number;
}

/** Returns a value that follows the clock, or `undefined` if the input is missing or unusable. */
export function useLiveValue<Options, Result extends Dependencies, Value>(
  settings: DateContextValue,
  { textFunction, select, followClock, maxWaitFor }: LiveHook<Options, Result, Value>,
  value: unknown,
  options: Options,
): Value | undefined {
  const isHydrating = useIsHydrating();
  // Each render reads the clock again. With the time of the last tick, a new row
  // could be in the future.
  const result = textFunction(isHydrating ? settings.server : settings.client, value, options);
  const schedule = (update: () => void, takeSnapshot: () => Snapshot | undefined): void =>
    updateWhenSafe(update, maxWaitFor?.(takeSnapshot()));
  useRerenderWhenStale(
    { textFunction, select, value, options, settings, isHydrating, followClock, schedule },
    result,
  );
  return result && select(result);
}
