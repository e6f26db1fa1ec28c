'use client';

import { useContext, useEffect, useReducer } from 'react';
import { onViewerChange } from '../core/settings/viewer.js';
import type { FormattedText, TextFunction } from '../core/text/formatted-text.js';
import type { followClock } from './clock.js';
import { DateContext } from './context.js';
import { hasOtherClock, hasOtherViewer, trackSettings } from './tracked-settings.js';

/** How some text is kept up to date. */
export interface Upkeep {
  /** For text that depends on the present. */
  followClock?: typeof followClock | undefined;
  /** Wraps each update. The kit's components hold no Suspense boundary, and need not wait for one. */
  schedule?: ((update: () => void) => void) | undefined;
  /** Called after a commit whose text is there to stay. It gives `true` for one more render. */
  onSettled?: ((formatted: FormattedText | undefined) => boolean) | undefined;
}

export function increment(count: number): number {
  return count + 1;
}

/** Formats a value under the provider's settings, and renders again when that gives other text. */
export function useFormattedText<Options>(
  format: TextFunction<Options>,
  value: unknown,
  options: Options,
  isHydrating: boolean,
  { followClock, schedule, onSettled }: Upkeep,
): FormattedText | undefined {
  const context = useContext(DateContext);
  const [, renderAgain] = useReducer(increment, 0);
  const tracked = trackSettings(context, isHydrating);
  // Each render reads the clock afresh. The time of the last tick would put a new row in the future.
  const formatted = format(tracked.settings, value, options);

  useEffect(() => {
    const update = schedule ? () => schedule(renderAgain) : renderAgain;
    if (hasOtherViewer(tracked)) return update();

    // Errors are reported by renders, where a strict onError meets an error boundary.
    const formatAgain = (): FormattedText | undefined =>
      format({ ...context.client, onError() {}, textOnly: true }, value, options);
    const current = hasOtherClock(tracked) ? formatAgain() : formatted;
    if (current?.text !== formatted?.text || onSettled?.(formatted)) update();
    const stopClock = current && followClock?.(current, formatAgain, update);
    const stopViewer =
      (tracked.timeZone ?? tracked.locale)
        ? onViewerChange(() => hasOtherViewer(tracked) && update())
        : undefined;
    return () => {
      stopClock?.();
      stopViewer?.();
    };
  });
  return formatted;
}
