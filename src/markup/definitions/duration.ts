import { formatDuration } from '../../core/duration/duration.js';
import { DURATION_CHECKS } from '../../core/duration/options.js';
import type { DurationOptions } from '../../core/types/duration-options.js';
import type { DurationValue } from '../../core/types/values.js';
import { type ComponentDefinition, ELEMENT_PROPS } from '../definition.js';
import type { ElementProps } from '../element-props.js';

/**
 * The props of `<FormattedDuration>`.
 *
 * @example
 * const Length = (props: FormattedDurationProps) => <FormattedDuration width="digital" {...props} />;
 */
export interface FormattedDurationProps extends DurationOptions, ElementProps {
  /**
   * The length to show: a number of milliseconds or of `inputUnit`, text such as `"PT1H30M"`, or an object
   * such as `{ hours: 1 }`.
   */
  value: DurationValue;
}

export const DURATION_DEFINITION: ComponentDefinition<FormattedDurationProps> = {
  textFunction: formatDuration,
  valueProp: 'value',
  defaultTag: 'time',
  ownProps: { ...DURATION_CHECKS, ...ELEMENT_PROPS, value: true },
};
