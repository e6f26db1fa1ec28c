import { isMissing } from '../core/base/guards.js';
import type { FormattedText, TextFunction } from '../core/format/formatted-text.js';
import { isSame } from '../core/settings/is-same.js';
import { ignoreError, type ResolvedSettings } from '../core/settings/resolve.js';
import { onViewerChange } from '../core/settings/viewer.js';
import type { Attributes } from '../markup/element.js';
import { type Assumptions, hasOtherViewer } from './assumptions.js';
import type { ServedElement } from './served-element.js';

/** A provider's settings for the server's render and the hydration pass, and for every other. */
export interface SettingsPair {
  server: ResolvedSettings;
  client: ResolvedSettings;
}

/** What a component or hook shows, and the stretch of the clock for which that is right. */
export interface Snapshot extends Pick<FormattedText, 'validFrom' | 'validUntil' | 'endsAt'> {
  /** A component's text, or whatever a hook returns. */
  value: unknown;
}

export function toSnapshot<Result extends FormattedText>(
  result: Result | undefined,
  select?: (result: Result) => unknown,
): Snapshot | undefined {
  if (!result) return;
  const { text, validFrom, validUntil, endsAt } = result;
  return { value: select ? select(result) : text, validFrom, validUntil, endsAt };
}

/** A countdown can show zero before its end, so reaching the end counts as a change of its own. */
export function isSameSnapshot(a: Snapshot | undefined, b: Snapshot | undefined): boolean {
  return isSame(a?.value, b?.value) && (a?.endsAt === undefined) === (b?.endsAt === undefined);
}

/** Stops what was started, if anything was. */
type Stop = (() => void) | undefined;

/** Calls `onChange` when live text no longer reads as it does now. */
export type ClockFollower = (
  current: Snapshot,
  takeSnapshot: () => Snapshot | undefined,
  onChange: () => void,
  clockOffset: number,
) => Stop;

/** One render of a component or hook: what its text is made from, and how it is kept up to date. */
export interface TextRender<Options, Result = FormattedText> {
  format: TextFunction<Options, Result>;
  /** Picks what a hook returns from the result. A component has none, and shows the text. */
  select?: (result: Result) => unknown;
  value: unknown;
  options: Options;
  settings: SettingsPair;
  isHydrating: boolean;
  /** For text about the present. It is handed in, so that other components need not bundle the clock. */
  followClock: ClockFollower | undefined;
  /** For a hook, whose update may have to wait for a Suspense boundary below it. */
  schedule?: (update: () => void, takeSnapshot: () => Snapshot | undefined) => void;
}

/** What a committed render has put in the page. */
export interface Commit {
  shown: Snapshot | undefined;
  assumed: Assumptions;
  served: ServedElement | undefined;
  attributes: Attributes | undefined;
  rerender: () => void;
}

const RECHECK_DELAY = 250;

/** Runs after each commit. Every reason for which a row renders again by itself is numbered here. */
export function keepUpToDate<Options, Result extends FormattedText>(
  render: TextRender<Options, Result>,
  commit: Commit,
): Stop {
  const { format, select, value, options, schedule, followClock } = render;
  const { client } = render.settings;
  const { shown, assumed, served, attributes, rerender } = commit;
  const takeSnapshot = (): Snapshot | undefined =>
    toSnapshot(format({ ...client, onError: ignoreError, textOnly: true }, value, options), select);
  const update = schedule ? () => schedule(rerender, takeSnapshot) : rerender;

  // A render would cost such an element its HTML. Only wrong text is worth that.
  if (served?.isStillHydrating() && isSameSnapshot(takeSnapshot(), shown))
    return startLater(() => keepUpToDate(render, commit));

  // 1. It used the viewer's zone or locale, and the server's guess was wrong.
  if (hasOtherViewer(assumed, client)) {
    update();
    return;
  }

  // 2. It used the server's present, or the server had no text, and the browser's text differs.
  const mayDiffer = shown ? assumed.serverClock : render.isHydrating;
  const current = mayDiffer ? takeSnapshot() : shown;
  if (!isSameSnapshot(current, shown)) {
    update();
  } else {
    // 3. The HTML differs from what React rendered, in an app's element that has to be replaced.
    const isReplaced = attributes && served?.correct(attributes);
    if (isReplaced) update();
  }

  // 4. Later, the clock moves on.
  const stopClock = current && followClock?.(current, takeSnapshot, update, client.clockOffset);

  // 5. Later, the viewer's zone or locale changes. A value that gave no text may then give some.
  const dependsOnViewer = shown ? (assumed.timeZone ?? assumed.locale) : !isMissing(value);
  if (!dependsOnViewer) return stopClock;
  const stopViewer = onViewerChange(() => {
    if (shown ? hasOtherViewer(assumed, client) : takeSnapshot()) update();
  });
  return () => {
    stopClock?.();
    stopViewer();
  };
}

function startLater(start: () => Stop): Stop {
  let stop: Stop;
  const timer = setTimeout(() => {
    stop = start();
  }, RECHECK_DELAY);
  return () => {
    clearTimeout(timer);
    stop?.();
  };
}
