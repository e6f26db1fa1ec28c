'use client';

import { forwardRef, type ReactElement } from 'react';
import { useShown } from '../react/use-shown.js';
import { type FormattedProps, showFormatted } from './show-formatted.js';
import { type ElementProps, useElement } from './use-element.js';

/**
 * The props of `<FormattedDate>`.
 *
 * @example
 * const Muted = (props: FormattedDateProps) => <FormattedDate className="muted" {...props} />;
 */
export interface FormattedDateProps extends FormattedProps<'date'>, ElementProps {}

/**
 * Shows a date, in a format from the `date` table. A calendar date is that day in every zone.
 *
 * @example
 * <FormattedDate value="2013-11-03" format="long" />
 * // → "November 3, 2013"
 */
export const FormattedDate = /* @__PURE__ */ forwardRef<HTMLElement, FormattedDateProps>(
  function FormattedDate(props, ref): ReactElement {
    const shown = useShown(props, props.value, (job) => showFormatted('date', job));
    return useElement('time', props, ref, shown);
  },
);
