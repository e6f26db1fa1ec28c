import { formatElapsedCall } from '../duration/elapsed.js';
import type { DateValue } from '../types/values.js';
import type { FormatterMethod } from './formatter.js';

/**
 * Adds `elapsed` to a formatter.
 *
 * @example
 * import { createFormatter, elapsedMethod } from 'react-dateline/mini';
 * createFormatter({}, [elapsedMethod]).elapsed('2013-11-03', '2013-11-07');
 * // → "4 days"
 */
export const elapsedMethod: FormatterMethod<'elapsed'> = {
  names: ['elapsed'],
  addTo(formatter, run) {
    formatter.elapsed = (start, end, options) => {
      // `map()` passes an index as the end, and its list as the options.
      const given = Array.isArray(options) ? {} : { ...options, end: end as DateValue };
      return run(formatElapsedCall, start, given)?.text ?? '';
    };
  },
};
