import type { WordingPrinter } from '../relative/choose-words.js';
import { printWording } from '../relative/wording.js';
import type { Feature } from '../types/settings.js';
import { patternFormats } from './pattern-formats.js';

/**
 * Adds strftime patterns, format functions and wordings. The date-fns, Moment and Rails entries are
 * made of those, and so is the format `iso8601`.
 *
 * @example
 * import { createFormatter, patterns } from 'react-dateline/mini';
 * createFormatter({ features: [patterns] }).date('2013-11-03', '%b %o');
 * // → "Nov 3rd"
 */
export const patterns = { feature: 'patterns', ...patternFormats, printWording } satisfies Feature &
  WordingPrinter as Feature;
