'use client';

import { forwardRef, type ReactElement } from 'react';
import { RELATIVE_DEFINITION, type RelativeTimeProps } from '../markup/definitions/relative.js';
import type { DateComponent } from '../markup/element-props.js';
import { followClock } from '../react/follow-clock.js';
import { useDateContext } from '../react/use-date-context.js';
import { useElement } from './use-element.js';

/**
 * Shows how long ago or how far ahead a time is, and keeps counting. It says "yesterday" only when
 * the display zone's calendar agrees.
 *
 * @example
 * <DateProvider now="2013-11-03T19:27:18Z">
 *   <RelativeTime value="2013-11-03T19:22:18Z" />
 * </DateProvider>
 * // → "5 minutes ago"
 */
export const RelativeTime = /* @__PURE__ */ forwardRef<HTMLElement, RelativeTimeProps>(
  function RelativeTime(props, ref): ReactElement {
    return useElement(useDateContext(), RELATIVE_DEFINITION, props, ref, followClock);
  },
) as DateComponent<RelativeTimeProps>;
