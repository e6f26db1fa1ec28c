'use client';

import { useEffect, useReducer } from 'react';
import type { FormattedText } from '../core/format/formatted-text.js';
import { assumptionsOf } from '../hydration/assumptions.js';
import { keepUpToDate, type TextRender } from '../hydration/keep-up-to-date.js';

export function increment(count: number): number {
  return count + 1;
}

/** Formats a value under the provider's settings, and renders again when that gives other text. */
export function useFormattedText<Options, Result extends FormattedText>(
  render: TextRender<Options, Result>,
): Result | undefined {
  const renderAgain = useReducer(increment, 0)[1];
  const { server, client } = render.settings;
  const used = render.isHydrating ? server : client;
  // Each render reads the clock afresh. The time of the last tick would put a new row in the future.
  const formatted = render.format(used, render.value, render.options);
  const assumed = assumptionsOf(formatted, used, client);
  // Each of thousands of rows keeps what its effect uses, so that is no more than it needs.
  const shown = formatted && {
    text: formatted.text,
    validFrom: formatted.validFrom,
    validUntil: formatted.validUntil,
    hasEnded: formatted.hasEnded,
  };
  useEffect(() => keepUpToDate(render, shown, assumed, renderAgain));
  return formatted;
}
