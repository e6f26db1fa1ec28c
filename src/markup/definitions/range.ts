import { formatRange, RANGE_CHECKS, type RangeOptionsWithEnd } from '../../core/range/range.js';
import type { DateValue } from '../../core/types/values.js';
import { type ComponentDefinition, ELEMENT_PROPS } from '../definition.js';
import type { ElementProps } from '../element-props.js';

/**
 * The props of `<FormattedDateRange>`.
 *
 * @example
 * const Stay = (props: FormattedDateRangeProps) => <FormattedDateRange format="long" {...props} />;
 */
export interface FormattedDateRangeProps extends RangeOptionsWithEnd, ElementProps {
  /** The start of the range. If it is missing, see `startOptional` and `startFallback`. */
  start: DateValue;
}

export const RANGE_DEFINITION: ComponentDefinition<FormattedDateRangeProps> = {
  textFunction: formatRange,
  valueProp: 'start',
  defaultTag: 'span',
  ownProps: { ...RANGE_CHECKS, ...ELEMENT_PROPS, start: true, end: true },
};
