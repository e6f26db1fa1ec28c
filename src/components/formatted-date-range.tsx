'use client';

import { forwardRef, type ReactElement } from 'react';
import { type FormattedDateRangeProps, RANGE_DEFINITION } from '../markup/definitions/range.js';
import type { DateComponent } from '../markup/element-props.js';
import { useDateContext } from '../react/use-date-context.js';
import { useElement } from './use-element.js';

/**
 * Shows a range in a `<span>`. An Intl format prints once what both ends have in common.
 *
 * @example
 * <FormattedDateRange start="2013-11-03" end="2013-11-07" />
 * // → "Nov 3 – 7, 2013"
 */
export const FormattedDateRange = /* @__PURE__ */ forwardRef<HTMLElement, FormattedDateRangeProps>(
  function FormattedDateRange(props, ref): ReactElement {
    return useElement(useDateContext(), RANGE_DEFINITION, props, ref);
  },
) as DateComponent<FormattedDateRangeProps>;
