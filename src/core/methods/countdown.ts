import { formatCountdown } from '../duration/countdown.js';
import { optionsIn } from './arguments.js';
import type { FormatterMethod } from './formatter.js';

/**
 * Adds `countdown` to a formatter.
 *
 * @example
 * import { createFormatter, countdownMethod } from 'react-dateline/mini';
 * createFormatter({ now: '2013-11-03T19:22Z' }, [countdownMethod]).countdown('2013-11-03T19:27Z');
 * // → "5 minutes"
 */
export const countdownMethod: FormatterMethod<'countdown'> = {
  names: ['countdown'],
  addTo(formatter, run) {
    formatter.countdown = (end, options) =>
      run(formatCountdown, end, optionsIn(options))?.text ?? '';
  },
};
