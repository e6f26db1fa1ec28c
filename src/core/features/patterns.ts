import { compileCustom } from '../format/compile-custom.js';
import type { PatternCompiler } from '../format/parts/pattern.js';
import { compilePattern } from '../format/strftime/compile.js';
import type { FormatCompiler } from '../format/with-format.js';
import { printWording } from '../relative/wording.js';
import type { WordingPrinter } from '../relative/choose-words.js';
import type { Feature } from '../types/settings.js';

/**
 * Suggests a library for a name that looks like its pattern. "DD" and "YYYY" mean other things in
 * date-fns than in Moment, so the two are told apart.
 */
function hintFor(name: string): string {
  if (/YY|DD|Do|ddd|^(L+|l+|LTS?)$|:mm.*A/.test(name))
    return ' Or use momentPattern() from react-dateline/moment.';
  if (!/yy|MM|dd|HH|:mm|^P*p*$/.test(name)) return '';
  return ` Or use dateFns() from react-dateline/date-fns${/y|d|p/i.test(name) ? '' : ', or momentPattern()'}.`;
}

/**
 * Adds strftime patterns, format functions and wordings. The date-fns, Moment and Rails entries are
 * made of those, and so is the format `iso8601`.
 *
 * @example
 * import { createFormatter, patterns } from 'react-dateline/mini';
 * createFormatter({ features: [patterns] }).date('2013-11-03', '%b %o');
 * // → "Nov 3rd"
 */
export const patterns = {
  feature: 'patterns',
  compileCustom,
  compilePattern,
  hintFor,
  printWording,
} satisfies Feature & FormatCompiler & PatternCompiler & WordingPrinter as Feature;
