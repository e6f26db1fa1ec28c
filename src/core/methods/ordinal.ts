import { formatOrdinal } from '../ordinal/ordinal.js';
import { optionsIn } from './arguments.js';
import type { FormatterMethod } from './formatter.js';

/**
 * Adds `ordinal` to a formatter.
 *
 * @example
 * import { createFormatter, ordinalMethod } from 'react-dateline/mini';
 * createFormatter({}, [ordinalMethod]).ordinal(22);
 * // → "22nd"
 */
export const ordinalMethod: FormatterMethod<'ordinal'> = {
  names: ['ordinal'],
  addTo(formatter, run) {
    formatter.ordinal = (n, options) => run(formatOrdinal, n, optionsIn(options))?.text ?? '';
  },
};
