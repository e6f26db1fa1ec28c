'use client';

import { type ReactElement, useMemo } from 'react';
import { resolveSettings } from '../core/settings/resolve.js';
import type { Settings } from '../core/types/settings.js';
import type { DateValue } from '../core/types/values.js';
import { DateProvider, type DateProviderProps } from '../react/date-provider.js';
import { placeQuietly } from './place-quietly.js';

/** A provider whose clock is set to `startAt` when it mounts or gets a new one, and then runs. */
export function ProviderWithClock({
  startAt,
  ...props
}: DateProviderProps & { startAt: DateValue }): ReactElement {
  const { timeZone, inputTimeZone, clockOffset } = props;
  const offset = useMemo(
    () => offsetTo(startAt, { timeZone, inputTimeZone }),
    [startAt, timeZone, inputTimeZone],
  );
  return <DateProvider {...props} clockOffset={offset ?? clockOffset} />;
}

function offsetTo(moment: DateValue, zones: Settings): number | undefined {
  const placed = placeQuietly(resolveSettings([zones]), moment);
  return placed && placed.epochMilliseconds - Date.now();
}
