import { CALENDAR_CHECKS, formatCalendar } from '../../core/relative/calendar.js';
import type { LiveOption } from '../../core/types/options.js';
import type { CalendarOptions } from '../../core/types/relative-options.js';
import type { DateValue } from '../../core/types/values.js';
import { type ComponentDefinition, ELEMENT_PROPS } from '../definition.js';
import type { ElementProps } from '../element-props.js';

/**
 * The props of `<CalendarTime>`.
 *
 * @example
 * const Sent = (props: CalendarTimeProps) => <CalendarTime format="short" {...props} />;
 */
export interface CalendarTimeProps extends CalendarOptions, LiveOption, ElementProps {
  /**
   * The time to show: a Date, an epoch number, text, or an object from Temporal or a date library.
   */
  value: DateValue;
}

export const CALENDAR_DEFINITION: ComponentDefinition<CalendarTimeProps> = {
  textFunction: formatCalendar,
  valueProp: 'value',
  defaultTag: 'time',
  ownProps: { ...CALENDAR_CHECKS, ...ELEMENT_PROPS, value: true },
};
