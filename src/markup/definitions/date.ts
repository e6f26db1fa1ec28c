import { DATE_CHECKS, formatDate, formatDateTime, formatTime } from '../../core/date/date.js';
import type { TableName } from '../../core/types/formats.js';
import type { DateOptions } from '../../core/types/options.js';
import type { DateValue } from '../../core/types/values.js';
import { type ComponentDefinition, ELEMENT_PROPS } from '../definition.js';
import type { ElementProps } from '../element-props.js';

interface FormattedProps<Table extends TableName> extends DateOptions<Table> {
  /**
   * The date to show: a Date, an epoch number, text, or an object from Temporal or a date library.
   */
  value: DateValue;
}

/**
 * The props of `<FormattedDate>`.
 *
 * @example
 * const Muted = (props: FormattedDateProps) => <FormattedDate className="muted" {...props} />;
 */
export interface FormattedDateProps extends FormattedProps<'date'>, ElementProps {}

/**
 * The props of `<FormattedTime>`.
 *
 * @example
 * const Muted = (props: FormattedTimeProps) => <FormattedTime className="muted" {...props} />;
 */
export interface FormattedTimeProps extends FormattedProps<'time'>, ElementProps {}

/**
 * The props of `<FormattedDateTime>`.
 *
 * @example
 * const Muted = (props: FormattedDateTimeProps) => <FormattedDateTime className="muted" {...props} />;
 */
export interface FormattedDateTimeProps extends FormattedProps<'dateTime'>, ElementProps {}

// The three definitions do not spread one shared object, because bundlers would
// then keep all of them.
const ownProps = { ...DATE_CHECKS, ...ELEMENT_PROPS, value: true };

export const DATE_DEFINITION: ComponentDefinition<FormattedDateProps> = {
  textFunction: formatDate,
  valueProp: 'value',
  defaultTag: 'time',
  ownProps,
};

export const TIME_DEFINITION: ComponentDefinition<FormattedTimeProps> = {
  textFunction: formatTime,
  valueProp: 'value',
  defaultTag: 'time',
  ownProps,
};

export const DATE_TIME_DEFINITION: ComponentDefinition<FormattedDateTimeProps> = {
  textFunction: formatDateTime,
  valueProp: 'value',
  defaultTag: 'time',
  ownProps,
};
