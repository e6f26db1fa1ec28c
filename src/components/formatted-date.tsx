'use client';

import { forwardRef, type ReactElement } from 'react';
import { DATE_DEFINITION, type FormattedDateProps } from '../markup/definitions/date.js';
import type { DateComponent } from '../markup/element-props.js';
import { useDateContext } from '../react/use-date-context.js';
import { useElement } from './use-element.js';

/**
 * Shows a date, in a format from the `date` table. A calendar date is that day in every zone.
 *
 * @example
 * <FormattedDate value="2013-11-03" format="long" />
 * // → "November 3, 2013"
 */
export const FormattedDate = /* @__PURE__ */ forwardRef<HTMLElement, FormattedDateProps>(
  function FormattedDate(props, ref): ReactElement {
    return useElement(useDateContext(), DATE_DEFINITION, props, ref);
  },
) as DateComponent<FormattedDateProps>;
