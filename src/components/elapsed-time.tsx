'use client';

import { forwardRef, type ReactElement } from 'react';
import { ELAPSED_DEFINITION, type ElapsedTimeProps } from '../markup/definitions/span.js';
import type { DateComponent } from '../markup/element-props.js';
import { followClockClosely } from '../react/follow-clock.js';
import { useDateContext } from '../react/use-date-context.js';
import { useElement } from './use-element.js';

/**
 * Shows the time from a start to an end, rounded down. With no end, it runs to the present and ticks.
 *
 * @example
 * <ElapsedTime start="2025-03-10" end="2026-06-17" units={['year', 'month']} />
 * // → "1 year, 3 months"
 */
export const ElapsedTime = /* @__PURE__ */ forwardRef<HTMLElement, ElapsedTimeProps>(
  function ElapsedTime(props, ref): ReactElement {
    return useElement(useDateContext(), ELAPSED_DEFINITION, props, ref, followClockClosely);
  },
) as DateComponent<ElapsedTimeProps>;
