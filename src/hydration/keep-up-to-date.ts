import { isMissing } from '../core/base/empty.js';
import type { FormattedText, TextFunction } from '../core/format/formatted-text.js';
import { ignoreError, type ResolvedSettings } from '../core/settings/resolve.js';
import { onViewerChange } from '../core/settings/viewer.js';
import { type Assumptions, hasOtherViewer } from './assumptions.js';

/** A provider's settings for the server's render and the hydration pass, and for every other. */
export interface SettingsPair {
  server: ResolvedSettings;
  client: ResolvedSettings;
}

/** A text, and the stretch of the clock for which it holds. */
export type Reading = Pick<FormattedText, 'text' | 'validFrom' | 'validUntil' | 'hasEnded'>;

export function readsAlike(a: Reading | undefined, b: Reading | undefined): boolean {
  return a?.text === b?.text && a?.hasEnded === b?.hasEnded;
}

/** Calls `onChange` when live text no longer reads as it does now. Gives a function that stops that. */
export type ClockFollower = (
  current: Reading,
  formatAgain: () => Reading | undefined,
  onChange: () => void,
  clockOffset: number,
) => (() => void) | undefined;

/** One render of a component or hook: what its text is made from, and how it is kept up to date. */
export interface TextRender<Options, Result = FormattedText> {
  format: TextFunction<Options, Result>;
  value: unknown;
  options: Options;
  settings: SettingsPair;
  isHydrating: boolean;
  /** For text about the present. It is handed in, so that other components need not bundle the clock. */
  followClock: ClockFollower | undefined;
  /** Wraps each update. The kit's components hold no Suspense boundary, and need not wait for one. */
  schedule?: (update: () => void) => void;
  /** Writes text that is there to stay into the page. It gives `true` if that takes one more render. */
  correctPage?: (() => boolean) | undefined;
}

/** Runs after each commit. Every reason for which a row renders again by itself is numbered here. */
export function keepUpToDate<Options>(
  render: TextRender<Options>,
  shown: Reading | undefined,
  assumed: Assumptions,
  renderAgain: () => void,
): (() => void) | undefined {
  const { format, value, options, schedule } = render;
  const { client } = render.settings;
  const update = schedule ? () => schedule(renderAgain) : renderAgain;
  const formatAgain = (): FormattedText | undefined =>
    format({ ...client, onError: ignoreError, textOnly: true }, value, options);

  // 1. It used the viewer's zone or locale, and the server's guess was wrong.
  if (hasOtherViewer(assumed, client)) return void update();

  // 2. It used the server's present, or the server had no text, and the browser's text differs.
  const isInDoubt = shown ? assumed.serverClock : render.isHydrating;
  const current = isInDoubt ? formatAgain() : shown;
  if (!readsAlike(current, shown)) update();
  // 3. The HTML differs from what React rendered, in an element that only React can write to.
  else if (render.correctPage?.()) update();

  // 4. Later, the clock moves on.
  const stopClock =
    current && render.followClock?.(current, formatAgain, update, client.clockOffset);
  if (shown ? !(assumed.timeZone ?? assumed.locale) : isMissing(value)) return stopClock;
  // 5. Later, the viewer's zone or locale changes. A value that gave no text may then give some.
  const stopViewer = onViewerChange(
    () => (shown ? hasOtherViewer(assumed, client) : formatAgain()) && update(),
  );
  return () => {
    stopClock?.();
    stopViewer();
  };
}
