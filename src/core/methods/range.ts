import { formatRange } from '../range/range.js';
import { withFormatOption } from './arguments.js';
import type { FormatterMethod } from './formatter.js';

/**
 * Adds `range` to a formatter.
 *
 * @example
 * import { createFormatter, rangeMethod } from 'react-dateline/mini';
 * createFormatter({}, [rangeMethod]).range('2013-11-03', '2013-11-07');
 * // → "Nov 3 – 7, 2013"
 */
export const rangeMethod: FormatterMethod<'range'> = {
  names: ['range'],
  addTo(formatter, run) {
    formatter.range = (start, end, format, options) =>
      run(formatRange, start, { ...withFormatOption(format, options), end })?.text ?? '';
  },
};
