import { formatRelative } from '../relative/relative.js';
import { optionsIn } from './arguments.js';
import type { FormatterMethod } from './formatter.js';

/**
 * Adds `relative` to a formatter.
 *
 * @example
 * import { createFormatter, relativeMethod } from 'react-dateline/mini';
 * createFormatter({ now: '2013-11-03T19:27Z' }, [relativeMethod]).relative('2013-11-03T19:22Z');
 * // → "5 minutes ago"
 */
export const relativeMethod: FormatterMethod<'relative'> = {
  names: ['relative'],
  addTo(formatter, run) {
    formatter.relative = (value, options) =>
      run(formatRelative, value, optionsIn(options))?.text ?? '';
  },
};
