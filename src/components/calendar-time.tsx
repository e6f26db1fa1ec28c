'use client';

import { forwardRef, type ReactElement } from 'react';
import { showCalendar } from '../core/relative/calendar.js';
import type { CalendarOptions } from '../core/relative/present.js';
import type { Job } from '../core/settings/job.js';
import type { DateValue, Shown } from '../core/types.js';
import { dateTimeAttribute } from '../core/value/place.js';
import { readValue } from '../core/value/read.js';
import { useLiveShown } from '../react/use-shown.js';
import { type ElementProps, useElement } from './use-element.js';

/**
 * The props of `<CalendarTime>`.
 *
 * @example
 * const Sent = (props: CalendarTimeProps) => <CalendarTime format="short" {...props} />;
 */
export interface CalendarTimeProps extends CalendarOptions, ElementProps {
  /** A Date, an epoch, text, or an object from Temporal or a date library. */
  value: DateValue;
  /** Whether the text keeps up with the clock. Default: `true`. */
  live?: boolean | undefined;
}

function show(job: Job<CalendarTimeProps>, input: DateValue): Shown {
  const value = readValue(job, input);
  return { ...showCalendar(job, value), dateTime: dateTimeAttribute(job, value) };
}

/**
 * Shows a nearby time by its day, as chat apps do, and any other as a date. It turns over at the
 * display zone's midnight.
 *
 * @example
 * <DateProvider now="2013-11-04T12:00Z" timeZone="America/New_York">
 *   <CalendarTime value="2013-11-03T19:22:18Z" />
 * </DateProvider>
 * // → "Yesterday at 2:22 PM"
 */
export const CalendarTime = /* @__PURE__ */ forwardRef<HTMLElement, CalendarTimeProps>(
  function CalendarTime(props, ref): ReactElement {
    return useElement('time', props, ref, useLiveShown(props, props.value, show));
  },
);
