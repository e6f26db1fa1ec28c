import type { LiveOption } from '../../core/relative/live-text.js';
import {
  CALENDAR_OPTIONS,
  type CalendarOptions,
  formatCalendar,
} from '../../core/text/calendar.js';
import type { DateValue } from '../../core/value/date-value.js';
import { type ComponentDefinition, ELEMENT_PROPS } from '../definition.js';
import type { ElementProps } from '../element-props.js';

/**
 * The props of `<CalendarTime>`.
 *
 * @example
 * const Sent = (props: CalendarTimeProps) => <CalendarTime format="short" {...props} />;
 */
export interface CalendarTimeProps extends CalendarOptions, LiveOption, ElementProps {
  /** A Date, an epoch, text, or an object from Temporal or a date library. */
  value: DateValue;
}

export const CALENDAR_DEFINITION: ComponentDefinition<CalendarTimeProps> = {
  format: formatCalendar,
  valueProp: 'value',
  usualTag: 'time',
  ownProps: { ...CALENDAR_OPTIONS, ...ELEMENT_PROPS, value: true },
};
