'use client';

import { forwardRef, type ReactElement } from 'react';
import { useShown } from '../react/use-shown.js';
import { type FormattedProps, showFormatted } from './show-formatted.js';
import { type ElementProps, useElement } from './use-element.js';

/**
 * The props of `<FormattedDateTime>`.
 *
 * @example
 * const Muted = (props: FormattedDateTimeProps) => <FormattedDateTime className="muted" {...props} />;
 */
export interface FormattedDateTimeProps extends FormattedProps<'dateTime'>, ElementProps {}

/**
 * Shows a date and time, in a format from the `dateTime` table.
 *
 * @example
 * <FormattedDateTime value="2013-11-03T19:22:18Z" timeZone="Asia/Tokyo" format="%F %R %Z" />
 * // → "2013-11-04 04:22 JST"
 */
export const FormattedDateTime = /* @__PURE__ */ forwardRef<HTMLElement, FormattedDateTimeProps>(
  function FormattedDateTime(props, ref): ReactElement {
    const shown = useShown(props, props.value, (job) => showFormatted('dateTime', job));
    return useElement('time', props, ref, shown);
  },
);
