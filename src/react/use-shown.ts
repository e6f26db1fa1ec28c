'use client';

import { useContext, useEffect, useReducer } from 'react';
import { isMissing, type Job, run } from '../core/settings/job.js';
import type { FormatOptions, Shown } from '../core/types.js';
import { watch, type Watcher } from './clock.js';
import { ConfigContext, useScope } from './context.js';

type Show<Options extends FormatOptions, Input> = (
  job: Job<Options>,
  input: Input,
) => Shown | undefined;

/** Shows an input under the provider's settings. A missing or unusable one gives nothing. */
export function useShown<Options extends FormatOptions, Input>(
  options: Options,
  input: Input,
  show: Show<Options, Input>,
): Shown | undefined {
  return run(useScope(useContext(ConfigContext)), options, input, show);
}

function increment(count: number): number {
  return count + 1;
}

function ignore(): void {}

/** The same for text that depends on the present. It renders again when that text changes. */
export function useLiveShown<Options extends FormatOptions & { live?: boolean | undefined }, Input>(
  options: Options,
  input: Input,
  show: Show<Options, Input>,
): Shown | undefined {
  const scope = useScope(useContext(ConfigContext));
  const [, renderAgain] = useReducer(increment, 0);
  // Each render reads the clock afresh. The time of the last tick would put a new row in the future.
  const shown = run(scope, options, input, show);

  useEffect(() => {
    if (shown?.until === undefined || options.live === false || !isMissing(scope.now)) return;
    const watcher: Watcher = {
      from: shown.from!,
      until: shown.until,
      refresh() {
        // Errors are reported by renders, where a strict onError meets an error boundary.
        const next = run({ ...scope, onError: ignore }, options, input, show);
        watcher.from = next?.from ?? -Infinity;
        watcher.until = next?.until ?? Infinity;
        if (next?.text !== shown.text) renderAgain();
      },
    };
    return watch(watcher);
  });
  return shown;
}
