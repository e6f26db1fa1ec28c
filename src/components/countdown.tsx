'use client';

import { forwardRef, type ReactElement } from 'react';
import { COUNTDOWN_DEFINITION, type CountdownProps } from '../markup/definitions/span.js';
import type { DateComponent } from '../markup/element-props.js';
import { useCountdownFollower } from '../react/use-countdown-follower.js';
import { useDateContext } from '../react/use-date-context.js';
import { useElement } from './use-element.js';

/**
 * Shows the time left until an end, and ticks. It rounds up, so it shows zero only at the end.
 *
 * @example
 * <DateProvider now="2026-06-17T12:00Z">
 *   <Countdown end="2026-06-19T15:30Z" maxUnits={2} endText="Ended" />
 * </DateProvider>
 * // → "2 days, 4 hours"
 */
export const Countdown = /* @__PURE__ */ forwardRef<HTMLElement, CountdownProps>(
  function Countdown(props, ref): ReactElement {
    const followClock = useCountdownFollower(props.end, props.onEnd);
    return useElement(useDateContext(), COUNTDOWN_DEFINITION, props, ref, followClock);
  },
) as DateComponent<CountdownProps>;
