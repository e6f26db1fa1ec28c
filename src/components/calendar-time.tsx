'use client';

import { forwardRef, type ReactElement } from 'react';
import { CALENDAR_DEFINITION, type CalendarTimeProps } from '../markup/definitions/calendar.js';
import type { DateComponent } from '../markup/element-props.js';
import { followClock } from '../react/follow-clock.js';
import { useDateContext } from '../react/use-date-context.js';
import { useElement } from './use-element.js';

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
    return useElement(useDateContext(), CALENDAR_DEFINITION, props, ref, followClock);
  },
) as DateComponent<CalendarTimeProps>;
