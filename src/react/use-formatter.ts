'use client';

import { useContext, useEffect, useState } from 'react';
import type { Formatter } from '../core/formatter.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import { onViewerChange } from '../core/settings/viewer.js';
import type { SettingsPair } from '../hydration/keep-up-to-date.js';
import { useIsHydrating } from '../hydration/react-internals.js';
import {
  createRecordingFormatter,
  isCurrent,
  type RecordingFormatter,
} from '../hydration/recording-formatter.js';
import { updateWhenSafe } from '../hydration/update-when-safe.js';
import { DateContext } from './context.js';
import { useRerender } from './use-rerender.js';

// This cache is not in the provider, so that an app which never calls the hook does
// not bundle a formatter.
const shared = new WeakMap<ResolvedSettings, RecordingFormatter>();

function sharedFormatter(settings: SettingsPair): RecordingFormatter {
  let recording = shared.get(settings.client);
  if (!recording || !isCurrent(recording, settings))
    shared.set(settings.client, (recording = createRecordingFormatter(settings, false)));
  return recording;
}

/**
 * Returns the provider's formatter, for text that is not an element of its own. It is the same
 * object until its results change, so it can go in a dependency list.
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
  const rerender = useRerender();
  // A component that hydrates gets its own formatter, and keeps it unless one of
  // its assumptions is wrong.
  const [hydrationFormatter] = useState(() =>
    isHydrating ? createRecordingFormatter(context, true) : undefined,
  );
  const recording =
    hydrationFormatter && (isHydrating || isCurrent(hydrationFormatter, context))
      ? hydrationFormatter
      : sharedFormatter(context);

  useEffect(() => {
    recording.endHydration();
    const check = (): void => {
      if (!isCurrent(recording, context)) updateWhenSafe(rerender);
    };
    check();
    return onViewerChange(check);
  }, [recording, context, rerender]);
  return recording.formatter;
}
