'use client';

import { useContext, useEffect, useReducer } from 'react';
import { isMissing } from '../core/settings/call.js';
import type { FormattedText, TextFunction } from '../core/text/formatted-text.js';
import type { Watch, Watcher } from './clock.js';
import { DateContext, useSettings } from './context.js';

function increment(count: number): number {
  return count + 1;
}

function ignore(): void {}

/** Formats a value under the provider's settings, and renders again when live text changes. */
export function useFormattedText<Options extends object>(
  format: TextFunction<Options>,
  value: unknown,
  options: Options,
  watch?: Watch,
): FormattedText | undefined {
  const settings = useSettings(useContext(DateContext));
  const [, renderAgain] = useReducer(increment, 0);
  // Each render reads the clock afresh. The time of the last tick would put a new row in the future.
  const formatted = format(settings, value, options);

  useEffect(() => {
    if (formatted?.validUntil === undefined || !isMissing(settings.now)) return;
    const watcher: Watcher = {
      from: formatted.validFrom!,
      until: formatted.validUntil,
      refresh() {
        // Errors are reported by renders, where a strict onError meets an error boundary.
        const next = format({ ...settings, onError: ignore, textOnly: true }, value, options);
        watcher.from = next?.validFrom ?? -Infinity;
        watcher.until = next?.validUntil ?? Infinity;
        if (next?.text !== formatted.text) renderAgain();
      },
    };
    return watch?.(watcher);
  });
  return formatted;
}
