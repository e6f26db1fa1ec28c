import { isMissing } from '../core/base/guards.js';
import type { Dependencies, TextFunction } from '../core/format/formatted-text.js';
import { isSame } from '../core/settings/content.js';
import { ignoreError, type ResolvedSettings } from '../core/settings/resolve.js';
import { onViewerChange } from '../core/settings/viewer.js';
import type { Attributes } from '../markup/element.js';
import { type Assumptions, hasOtherViewer } from './assumptions.js';
import type { ServedElement } from './served-element.js';

/**
 * A provider's two sets of settings: one for the server and for hydration, and one
 * for every later render.
 */
export interface SettingsPair {
  server: ResolvedSettings;
  client: ResolvedSettings;
}

/** What a component or hook shows, and the stretch of the clock for which that is right. */
export interface Snapshot extends Pick<
  Dependencies,
  'validFrom' | 'validUntil' | 'endsAt' | 'endedAt'
> {
  /** A component's text, or whatever a hook returns. */
  value: unknown;
}

export function toSnapshot<Result extends Dependencies>(
  result: Result | undefined,
  select: (result: Result) => unknown,
): Snapshot | undefined {
  if (!result) return;
  const { validFrom, validUntil, endsAt, endedAt } = result;
  return { value: select(result), validFrom, validUntil, endsAt, endedAt };
}

/** A countdown can show zero before its end, so reaching the end counts as a change of its own. */
export function isSameSnapshot(a: Snapshot | undefined, b: Snapshot | undefined): boolean {
  return isSame(a?.value, b?.value) && (a?.endsAt === undefined) === (b?.endsAt === undefined);
}

/** A clean-up function, if there is anything to clean up. */
type Stop = (() => void) | undefined;

/** Puts a snapshot on the clock, and calls `onChange` once a new one differs from it. */
export type ClockFollower = (
  current: Snapshot,
  takeSnapshot: () => Snapshot | undefined,
  onChange: () => void,
  clockOffset: number,
) => Stop;

/**
 * One render of a component or a hook: what its text is made from, and how it is kept up to date.
 */
export interface TextRender<Options, Result> {
  textFunction: TextFunction<Options, Result>;
  /** Picks what a component shows, or a hook returns, from the result. */
  select: (result: Result) => unknown;
  value: unknown;
  options: Options;
  settings: SettingsPair;
  isHydrating: boolean;
  /**
   * It is passed in for text about the present, so that other components do not bundle the clock.
   */
  followClock: ClockFollower | undefined;
  /** A hook passes this, because its update may have to wait for a Suspense boundary below it. */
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

/**
 * Runs after each commit. The five reasons for which a row re-renders by itself are numbered below.
 */
export function keepUpToDate<Options, Result extends Dependencies>(
  render: TextRender<Options, Result>,
  commit: Commit,
): Stop {
  const { textFunction, select, value, options, schedule, followClock } = render;
  const { client } = render.settings;
  const { shown, assumed, served, attributes, rerender } = commit;
  const takeSnapshot = (): Snapshot | undefined =>
    toSnapshot(
      textFunction({ ...client, onError: ignoreError, textOnly: true }, value, options),
      select,
    );
  const update = schedule ? () => schedule(rerender, takeSnapshot) : rerender;

  // An app's own element may hold a Suspense boundary that has not hydrated. A re-render would
  // discard its server HTML, which is only worth doing if the text is wrong.
  if (served?.isStillHydrating() && isSameSnapshot(takeSnapshot(), shown))
    return startLater(() => keepUpToDate(render, commit));

  // 1. The text used the viewer's zone or locale, and the server guessed wrong.
  if (hasOtherViewer(assumed, client)) {
    update();
    return;
  }

  // 2. The text used the server's present, or the server had no text, and the
  // browser's text differs.
  const mayDiffer = shown ? assumed.serverClock : render.isHydrating;
  const current = mayDiffer ? takeSnapshot() : shown;
  if (!isSameSnapshot(current, shown)) {
    update();
  } else {
    // 3. The server's HTML differs from what React rendered, inside an app's element
    // that must be replaced.
    const isReplaced = attributes && served?.correct(attributes);
    if (isReplaced) update();
  }

  // 4. Later, the clock moves on.
  const stopClock = current && followClock?.(current, takeSnapshot, update, client.clockOffset);

  // 5. Later, the viewer's zone or locale changes. A value that had no text may then have some.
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
