import { formatRelative, RELATIVE_CHECKS } from '../../core/relative/relative.js';
import type { LiveOption } from '../../core/types/options.js';
import type { RelativeOptions } from '../../core/types/relative-options.js';
import type { DateValue } from '../../core/types/values.js';
import { type ComponentDefinition, ELEMENT_PROPS } from '../definition.js';
import type { ElementProps } from '../element-props.js';

/**
 * The props of `<RelativeTime>`.
 *
 * @example
 * const Age = (props: RelativeTimeProps) => <RelativeTime threshold={{ days: 7 }} {...props} />;
 */
export interface RelativeTimeProps extends RelativeOptions, LiveOption, ElementProps {
  /**
   * The time to show: a Date, an epoch number, text, or an object from Temporal or a date library.
   */
  value: DateValue;
  /**
   * The `title` attribute. `""` removes it.
   * @default the value in the default dateTime format
   */
  title?: string | undefined;
}

export const RELATIVE_DEFINITION: ComponentDefinition<RelativeTimeProps> = {
  textFunction: formatRelative,
  valueProp: 'value',
  defaultTag: 'time',
  ownProps: { ...RELATIVE_CHECKS, ...ELEMENT_PROPS, value: true },
};
