'use client';

import { forwardRef, type ReactElement } from 'react';
import { type FormattedTimeProps, TIME_DEFINITION } from '../markup/definitions/date.js';
import type { DateComponent } from '../markup/element-props.js';
import { useDateContext } from '../react/use-date-context.js';
import { useElement } from './use-element.js';

/**
 * Shows a time of day, in a format from the `time` table.
 *
 * @example
 * <FormattedTime value="2013-11-03T19:22:18Z" timeZone="America/New_York" />
 * // → "2:22 PM"
 */
export const FormattedTime = /* @__PURE__ */ forwardRef<HTMLElement, FormattedTimeProps>(
  function FormattedTime(props, ref): ReactElement {
    return useElement(useDateContext(), TIME_DEFINITION, props, ref);
  },
) as DateComponent<FormattedTimeProps>;
