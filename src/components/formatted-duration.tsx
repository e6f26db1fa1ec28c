'use client';

import { forwardRef, type ReactElement } from 'react';
import {
  type DurationOptions,
  type DurationValue,
  showDuration,
} from '../core/duration/duration.js';
import { useShown } from '../react/use-shown.js';
import { type ElementProps, useElement } from './use-element.js';

/**
 * The props of `<FormattedDuration>`.
 *
 * @example
 * const Length = (props: FormattedDurationProps) => <FormattedDuration width="digital" {...props} />;
 */
export interface FormattedDurationProps extends DurationOptions, ElementProps {
  /** Milliseconds, ISO text such as `"PT1H30M"`, or an object such as `{ hours: 1 }`. */
  value: DurationValue;
}

/**
 * Shows a length of time. A number is balanced up to days; text and objects print as written.
 *
 * @example
 * <FormattedDuration value="PT1H30M" />
 * // → "1 hour, 30 minutes"
 */
export const FormattedDuration = /* @__PURE__ */ forwardRef<HTMLElement, FormattedDurationProps>(
  function FormattedDuration(props, ref): ReactElement {
    return useElement('time', props, ref, useShown(props, props.value, showDuration));
  },
);
