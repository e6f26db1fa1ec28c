import { compileCustom } from '../format/compile-custom.js';
import type { PatternCompiler } from '../format/parts/pattern.js';
import { compilePattern } from '../format/strftime/compile.js';
import type { FormatCompiler } from '../format/with-format.js';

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

/** All of the feature `patterns` but its wordings. */
export const patternFormats: FormatCompiler & PatternCompiler = {
  compileCustom,
  compilePattern,
  hintFor,
};
