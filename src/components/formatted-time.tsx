'use client';

import { forwardRef, type ReactElement } from 'react';
import { useShown } from '../react/use-shown.js';
import { type FormattedProps, showFormatted } from './show-formatted.js';
import { type ElementProps, useElement } from './use-element.js';

/**
 * The props of `<FormattedTime>`.
 *
 * @example
 * const Muted = (props: FormattedTimeProps) => <FormattedTime className="muted" {...props} />;
 */
export interface FormattedTimeProps extends FormattedProps<'time'>, ElementProps {}

/**
 * Shows a time of day, in a format from the `time` table.
 *
 * @example
 * <FormattedTime value="2013-11-03T19:22:18Z" timeZone="America/New_York" />
 * // → "2:22 PM"
 */
export const FormattedTime = /* @__PURE__ */ forwardRef<HTMLElement, FormattedTimeProps>(
  function FormattedTime(props, ref): ReactElement {
    const shown = useShown(props, props.value, (job) => showFormatted('time', job));
    return useElement('time', props, ref, shown);
  },
);
