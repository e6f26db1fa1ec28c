'use client';

import { forwardRef, type ReactElement } from 'react';
import {
  DURATION_DEFINITION,
  type FormattedDurationProps,
} from '../markup/definitions/duration.js';
import type { DateComponent } from '../markup/element-props.js';
import { useDateContext } from '../react/use-date-context.js';
import { useElement } from './use-element.js';

/**
 * Shows a length of time. Milliseconds are converted into days and smaller units. Text and objects
 * keep the units that they were written with.
 *
 * @example
 * <FormattedDuration value="PT1H30M" />
 * // → "1 hour, 30 minutes"
 */
export const FormattedDuration = /* @__PURE__ */ forwardRef<HTMLElement, FormattedDurationProps>(
  function FormattedDuration(props, ref): ReactElement {
    return useElement(useDateContext(), DURATION_DEFINITION, props, ref);
  },
) as DateComponent<FormattedDurationProps>;
