'use client';

import { type ReactElement, useState } from 'react';
import { resolveSettings } from '../core/settings/resolve.js';
import type { DateValue } from '../core/types/values.js';
import { DateProvider, type DateProviderProps } from '../react/date-provider.js';
import { placeQuietly } from './place-quietly.js';

interface Clock {
  startAt: DateValue;
  offset: number | undefined;
}

/**
 * A provider whose clock is set to `startAt` when it mounts or gets a new one, and then runs. No other
 * prop sets the clock again, so a `startAt` with no offset is read in the zone that is chosen at the start.
 */
export function ProviderWithClock({
  startAt,
  ...props
}: DateProviderProps & { startAt: DateValue }): ReactElement {
  const [clock, setClock] = useState(() => startClock(startAt, props));
  if (!Object.is(clock.startAt, startAt)) setClock(startClock(startAt, props));
  return <DateProvider {...props} clockOffset={clock.offset ?? props.clockOffset} />;
}

function startClock(startAt: DateValue, { timeZone, inputTimeZone }: DateProviderProps): Clock {
  const placed = placeQuietly(resolveSettings([{ timeZone, inputTimeZone }]), startAt);
  return { startAt, offset: placed && placed.epochMilliseconds - Date.now() };
}
