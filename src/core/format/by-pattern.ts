import { memoize } from '../base/cache.js';
import { checkPattern, MAX_PATTERN_LENGTH } from '../strftime/syntax.js';
import type { FormatFunction } from '../types/formats.js';
import type { SourcedTime } from './zoned-time.js';

/**
 * Turns a printer of another library's patterns into a maker of formats. Providers compare functions by
 * identity, so the same pattern gives the same function, and can be written inline.
 */
export function formatsByPattern(
  print: (pattern: string, t: SourcedTime) => string,
): (pattern: string) => FormatFunction {
  const create =
    (pattern: string): FormatFunction =>
    (t) => {
      checkPattern(pattern);
      return print(pattern, t);
    };
  const remembered = memoize(create, 1000);
  // A pattern that is too long is refused when it prints, and is not kept.
  return (pattern) =>
    pattern?.length <= MAX_PATTERN_LENGTH ? remembered(pattern) : create(pattern);
}
