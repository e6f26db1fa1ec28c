import { formatCountdown } from '../../core/duration/countdown.js';
import { type ElapsedOptionsWithEnd, formatElapsed } from '../../core/duration/elapsed.js';
import { COUNTDOWN_CHECKS, ELAPSED_CHECKS } from '../../core/duration/options.js';
import type { CountdownOptions, OnEndOption } from '../../core/types/duration-options.js';
import type { LiveOption } from '../../core/types/options.js';
import type { DateValue } from '../../core/types/values.js';
import { type ComponentDefinition, ELEMENT_PROPS } from '../definition.js';
import type { ElementProps } from '../element-props.js';

/**
 * The props of `<ElapsedTime>`.
 *
 * @example
 * const Age = (props: ElapsedTimeProps) => <ElapsedTime units={['year']} {...props} />;
 */
export interface ElapsedTimeProps extends ElapsedOptionsWithEnd, LiveOption, ElementProps {
  /** The earlier moment. */
  start: DateValue;
}

/**
 * The props of `<Countdown>`.
 *
 * @example
 * const Offer = (props: CountdownProps) => <Countdown endText="Ended" {...props} />;
 */
export interface CountdownProps extends CountdownOptions, LiveOption, OnEndOption, ElementProps {
  /** The moment to count down to. */
  end: DateValue;
}

export const ELAPSED_DEFINITION: ComponentDefinition<ElapsedTimeProps> = {
  textFunction: formatElapsed,
  valueProp: 'start',
  defaultTag: 'time',
  isTimer: true,
  ownProps: { ...ELAPSED_CHECKS, ...ELEMENT_PROPS, start: true, end: true },
};

export const COUNTDOWN_DEFINITION: ComponentDefinition<CountdownProps> = {
  textFunction: formatCountdown,
  valueProp: 'end',
  defaultTag: 'time',
  isTimer: true,
  ownProps: { ...COUNTDOWN_CHECKS, ...ELEMENT_PROPS, end: true, onEnd: true },
};
