'use client';

import { useEffect, useState } from 'react';
import { cached } from '../core/base/cache.js';
import {
  type FormatterMethod,
  formatterWith,
  type FormatterWith,
} from '../core/methods/formatter.js';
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

/** Returns a formatter with some methods, which is the same object until its results change. */
export function useRecordingFormatter<Method extends FormatterMethod>(
  context: SettingsPair,
  methods: readonly Method[],
): FormatterWith<Method> {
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
  // A list that is written inline is a new array on every render.
  const names = methods.map((method) => method?.names).join();
  const create = (): object => formatterWith(recording.run, methods);
  return cached(recording.formatters, names, create) as FormatterWith<Method>;
}
