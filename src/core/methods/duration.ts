import { formatDuration } from '../duration/duration.js';
import { optionsIn } from './arguments.js';
import type { FormatterMethod } from './formatter.js';

/**
 * Adds `duration` to a formatter.
 *
 * @example
 * import { createFormatter, durationMethod } from 'react-dateline/mini';
 * createFormatter({}, [durationMethod]).duration('PT1H30M');
 * // → "1 hour, 30 minutes"
 */
export const durationMethod: FormatterMethod<'duration'> = {
  names: ['duration'],
  addTo(formatter, run) {
    formatter.duration = (value, options) =>
      run(formatDuration, value, optionsIn(options))?.text ?? '';
  },
};
