'use client';

import { forwardRef, type ReactElement } from 'react';
import { printRange } from '../core/format/range.js';
import type { DateValue, Format, FormatOptions } from '../core/types.js';
import { useShown } from '../react/use-shown.js';
import { type ElementProps, useElement } from './use-element.js';

/**
 * The props of `<FormattedDateRange>`.
 *
 * @example
 * const Stay = (props: FormattedDateRangeProps) => <FormattedDateRange format="long" {...props} />;
 */
export interface FormattedDateRangeProps extends FormatOptions, ElementProps {
  /** The earlier end. */
  start: DateValue;
  /** The later end. */
  end: DateValue;
  /** Names come from the `date` table for two calendar dates, else from `dateTime`. */
  format?: Format<'date' | 'dateTime'> | undefined;
}

/**
 * Shows a range in a `<span>`. An Intl format prints once what both ends have in common.
 *
 * @example
 * <FormattedDateRange start="2013-11-03" end="2013-11-07" />
 * // → "Nov 3 – 7, 2013"
 */
export const FormattedDateRange = /* @__PURE__ */ forwardRef<HTMLElement, FormattedDateRangeProps>(
  function FormattedDateRange(props, ref): ReactElement {
    const shown = useShown(props, props.start, (job, start) => {
      const text = printRange(job, start, props.end, props.format);
      return text === undefined ? text : { text };
    });
    return useElement('span', props, ref, shown);
  },
);
