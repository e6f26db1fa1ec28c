'use client';

import { useEffect, useReducer } from 'react';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import { onViewerChange } from '../core/settings/viewer.js';
import type { FormattedText, TextFunction } from '../core/text/formatted-text.js';
import type { followClock } from './clock.js';
import type { DateContextValue } from './context-value.js';
import {
  type Assumptions,
  hasOtherClock,
  hasOtherViewer,
  noAssumptions,
  type TrackedSettings,
  trackSettings,
} from './tracked-settings.js';

/** One render of a component or hook: what its text is made from, and how it is kept up to date. */
export interface TextRender<Options> {
  format: TextFunction<Options>;
  value: unknown;
  options: Options;
  context: DateContextValue;
  isHydrating: boolean;
  /** For text that depends on the present. */
  followClock: typeof followClock | undefined;
  /** Wraps each update. The kit's components hold no Suspense boundary, and need not wait for one. */
  schedule?: (update: () => void) => void;
  /** Called after a commit whose text is there to stay. It gives `true` for one more render. */
  onSettled?: (() => boolean) | undefined;
}

// The rows of a provider take turns with one tracker, since hydrating thousands is mostly allocation.
const trackers = new WeakMap<ResolvedSettings, TrackedSettings>();

function trackerFor(source: ResolvedSettings): TrackedSettings {
  let tracker = trackers.get(source);
  if (!tracker) trackers.set(source, (tracker = trackSettings(source)));
  tracker.assumed = noAssumptions();
  return tracker;
}

export function increment(count: number): number {
  return count + 1;
}

/** Formats a value under the provider's settings, and renders again when that gives other text. */
export function useFormattedText<Options>(render: TextRender<Options>): FormattedText | undefined {
  const renderAgain = useReducer(increment, 0)[1];
  const { settings, assumed } = trackerFor(
    render.isHydrating ? render.context.server : render.context.client,
  );
  // Each render reads the clock afresh. The time of the last tick would put a new row in the future.
  const formatted = render.format(settings, render.value, render.options);
  useEffect(() => keepUpToDate(render, formatted, assumed, renderAgain));
  return formatted;
}

function ignore(): void {}

function keepUpToDate<Options>(
  {
    format,
    value,
    options,
    context: { client },
    followClock,
    schedule,
    onSettled,
  }: TextRender<Options>,
  formatted: FormattedText | undefined,
  assumed: Assumptions,
  renderAgain: () => void,
): (() => void) | undefined {
  const update = schedule ? () => schedule(renderAgain) : renderAgain;
  if (hasOtherViewer(assumed, client)) return void update();

  // Errors are reported by renders, where a strict onError meets an error boundary.
  const formatAgain = (): FormattedText | undefined =>
    format({ ...client, onError: ignore, textOnly: true }, value, options);
  const current = hasOtherClock(assumed, client) ? formatAgain() : formatted;
  if (current?.text !== formatted?.text || onSettled?.()) update();

  const stopClock = current && followClock?.(current, formatAgain, update);
  if (!(assumed.timeZone ?? assumed.locale)) return stopClock;
  const stopViewer = onViewerChange(() => hasOtherViewer(assumed, client) && update());
  return () => {
    stopClock?.();
    stopViewer();
  };
}
