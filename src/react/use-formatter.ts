'use client';

import { useContext, useEffect, useReducer, useState } from 'react';
import { type Formatter, formatterFor } from '../core/formatter.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import { onViewerChange } from '../core/settings/viewer.js';
import type { DateContextValue } from './context-value.js';
import { DateContext } from './context.js';
import {
  hasOtherClock,
  hasOtherViewer,
  type TrackedSettings,
  trackSettings,
} from './tracked-settings.js';
import { updateGently } from './update-gently.js';
import { increment } from './use-formatted-text.js';
import { useIsHydrating } from './use-is-hydrating.js';

interface TrackedFormatter extends TrackedSettings {
  formatter: Formatter;
  /** The provider's settings that it was made from. */
  client: ResolvedSettings;
}

// Kept here and not in the provider, so that an app without this hook bundles only what it renders.
const shared = new WeakMap<ResolvedSettings, TrackedFormatter>();

function create(context: DateContextValue, isHydrating: boolean): TrackedFormatter {
  const { client } = context;
  const tracked = trackSettings(isHydrating ? context.server : client);
  // A child may be handed the formatter, and call it for the first time when it hydrates, much later.
  if (client.locale === 'auto') tracked.settings.viewer('locale');
  if (client.timeZone === 'auto' || client.inputTimeZone === 'auto')
    tracked.settings.viewer('timeZone');
  return Object.assign(tracked, { client, formatter: formatterFor(tracked.settings) });
}

function isUsable(
  tracked: TrackedFormatter | undefined,
  { client }: DateContextValue,
): tracked is TrackedFormatter {
  return (
    tracked?.client === client &&
    !hasOtherViewer(tracked.assumed, client) &&
    !hasOtherClock(tracked.assumed, client)
  );
}

/** From now on, what has not been asked yet gets the browser's answer. */
function endHydration(tracked: TrackedFormatter): void {
  tracked.source = tracked.client;
}

function sharedFormatter(context: DateContextValue): TrackedFormatter {
  if (!isUsable(shared.get(context.client), context))
    shared.set(context.client, create(context, false));
  return shared.get(context.client)!;
}

/**
 * The provider's formatter, for text outside a `<time>` element. It is the same object until
 * its results change, so it can go in a dependency list.
 *
 * @example
 * function DueField({ due }: { due: string }) {
 *   const formatter = useFormatter();
 *   return <input placeholder={formatter.date(due, 'long')} />;
 * }
 */
export function useFormatter(): Formatter {
  const context = useContext(DateContext);
  const isHydrating = useIsHydrating();
  const [, renderAgain] = useReducer(increment, 0);
  // A component that hydrates has its own, which it keeps unless what that printed has to change.
  const [own] = useState(() => (isHydrating ? create(context, true) : undefined));
  const tracked = own && (isHydrating || isUsable(own, context)) ? own : sharedFormatter(context);

  useEffect(() => {
    endHydration(tracked);
    const check = (): void => {
      if (!isUsable(tracked, context)) updateGently(renderAgain);
    };
    check();
    return onViewerChange(check);
  }, [tracked, context]);
  return tracked.formatter;
}
