// Compiles every format that is not Intl options: patterns, functions and fixed text.

import { cached } from '../base/cache.js';
import { DatelineError } from '../base/errors.js';
import { isText, requireText } from '../base/guards.js';
import type { FormatCall } from '../settings/call.js';
import { MAX_OPTION_LENGTH } from '../settings/options.js';
import type { FormatFunction, PinnedFormat } from '../types/formats.js';
import type { PlacedTime, TextWithFields } from '../value/place.js';
import { ISO_DATE_TIME } from './built-in.js';
import { type CompiledFormat, type CustomFormat, localeOf } from './compiled-format.js';
import { printIso } from './iso.js';
import { isName } from './look-up.js';
import { compilePattern } from './strftime/compile.js';
import { checkPattern } from './strftime/syntax.js';
import { type SourcedTime, toZonedTime } from './zoned-time.js';

// A pattern that is given as a prop has no name to be cached by, and comes again with every row.
const texts = new Map<string, CompiledFormat>();

export function compileCustom(definition: CustomFormat): CompiledFormat {
  if (isText(definition))
    return cached(texts, definition, (pattern) => compilePinned({ pattern }), 200);
  if (typeof definition !== 'object') return compilePinned({ pattern: definition });
  if (definition === ISO_DATE_TIME) return compilePinned({ pattern: printIso });
  if ('pattern' in definition) return compilePinned(definition);
  if ('error' in definition) throw new DatelineError('invalid-format', definition.error);
  return compilePinned({ pattern: () => definition.text });
}

function compilePinned(pinned: PinnedFormat): CompiledFormat {
  const { pattern, locale, timeZone, ...others } = pinned;
  if (isName(pattern) || Object.keys(others).length) {
    throw new TypeError('a pin has a pattern with %, and only timeZone and locale beside it');
  }
  const source = typeof pattern === 'function' ? pattern : compilePattern(pattern);
  function print(time: PlacedTime, call: FormatCall): TextWithFields {
    const locale = localeOf(pinned, call);
    if (typeof source !== 'function')
      return { text: source.print(time, locale), shownFields: source.shownFields };
    const { t, shownFields } = toZonedTime(call, time, locale);
    return { text: requireText(source(t)), shownFields };
  }
  const shownFields = typeof source === 'function' ? undefined : source.shownFields;
  return {
    print,
    shownFields,
    timeZone,
    intl: undefined,
    source: pinned,
    usesViewerLocale: locale === 'auto',
  };
}

/**
 * Creates a function such as `dateFns`, which turns another library's pattern into a format.
 * Providers compare functions by identity, so the same pattern returns the same function and
 * can be written inline.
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
  const formats = new Map<string, FormatFunction>();
  // A pattern that is too long is not cached. It is refused when it is printed.
  return (pattern) =>
    pattern?.length <= MAX_OPTION_LENGTH ? cached(formats, pattern, create, 1000) : create(pattern);
}
