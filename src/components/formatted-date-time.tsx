'use client';

import { forwardRef, type ReactElement } from 'react';
import { DATE_TIME_DEFINITION, type FormattedDateTimeProps } from '../markup/definitions/date.js';
import type { DateComponent } from '../markup/element-props.js';
import { useDateContext } from '../react/use-date-context.js';
import { useElement } from './use-element.js';

/**
 * Shows a date and time, in a format from the `dateTime` table.
 *
 * @example
 * <FormattedDateTime value="2013-11-03T19:22:18Z" timeZone="Asia/Tokyo" format="long" />
 * // → "November 4, 2013 at 4:22 AM"
 */
export const FormattedDateTime = /* @__PURE__ */ forwardRef<HTMLElement, FormattedDateTimeProps>(
  function FormattedDateTime(props, ref): ReactElement {
    return useElement(useDateContext(), DATE_TIME_DEFINITION, props, ref);
  },
) as DateComponent<FormattedDateTimeProps>;
