import { DatelineError, errorAbout } from '../base/errors.js';
import { isRecord, isText, toText } from '../base/own.js';
import { addError, type FormatCall, localeFor } from '../settings/call.js';
import { checkedSetting } from '../settings/options.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import { compilePattern } from '../strftime/compile.js';
import type { PlacedTime } from '../value/place.js';
import { UnsuitableValueError } from '../value/value.js';
import { BUILT_IN } from './built-in.js';
import type { FormatDefinition, PinnedFormat, TableName } from './formats.js';
import { getIntlFormat, type IntlFormat } from './intl-format.js';
import { printIntl } from './intl.js';
import { isName, lookUpFormat } from './look-up.js';
import { toZonedTime } from './zoned-time.js';

/** A format of any kind, ready to print in one language. */
export interface CompiledFormat {
  print: (time: PlacedTime, call: FormatCall) => string;
  /** The zone that it is pinned to. */
  timeZone: string | undefined;
  intl: IntlFormat | undefined;
  /** What it was compiled for. */
  table: TableName;
  locale: ResolvedLocale;
  hour12: boolean | undefined;
}

function compile(
  definition: FormatDefinition,
  table: TableName,
  locale: ResolvedLocale,
  hour12: boolean | undefined,
): CompiledFormat {
  if (typeof definition === 'object' && !('pattern' in definition)) {
    if ('error' in definition) throw new DatelineError('invalid-format', definition.error);
    if ('text' in definition) return compile(() => definition.text, table, locale, hour12);
    const intl = getIntlFormat(definition, table, locale.tag, hour12);
    return {
      print: (time) => printIntl(intl, time),
      timeZone: definition.timeZone,
      intl,
      table,
      locale,
      hour12,
    };
  }
  const {
    pattern,
    locale: pinnedLocale,
    timeZone,
    ...others
  }: PinnedFormat = typeof definition === 'object' ? definition : { pattern: definition };
  if (isName(pattern) || Object.keys(others).length) {
    throw new TypeError('a pin has a pattern with %, and only timeZone and locale beside it');
  }
  const print: (time: PlacedTime, locale: ResolvedLocale, call: FormatCall) => string =
    typeof pattern === 'function'
      ? (time, inUse, call) => toText(pattern(toZonedTime(call, time, inUse)))
      : compilePattern(pattern);
  return {
    print: (time, call) =>
      print(time, pinnedLocale == null ? locale : localeFor(call, pinnedLocale), call),
    timeZone,
    intl: undefined,
    table,
    locale,
    hour12,
  };
}

// A frozen object cannot change, so it need not be compared by value again.
const frozenFormats = new WeakMap<object, CompiledFormat>();

function findFormat(
  format: FormatDefinition,
  table: TableName,
  locale: ResolvedLocale,
  hour12: boolean | undefined,
): CompiledFormat {
  // Only names that exist are kept, so the app's own tables bound this cache.
  const byName = locale.compiled[table];
  const known = isText(format) ? byName.get(format) : frozenFormats.get(format);
  if (known?.locale === locale && known.table === table && known.hour12 === hour12) return known;

  const compiled = compile(lookUpFormat(locale.formats, table, format), table, locale, hour12);
  if (isName(format)) byName.set(format, compiled);
  else if (isRecord(format) && Object.isFrozen(format))
    frozenFormats.set(format as object, compiled);
  return compiled;
}

/**
 * Finds a format and works with it. If it fails, the app's default is next, then the built-in. A
 * `subject` is handed on to the work, which then need not be a new closure for each date.
 */
export function withFormat<Result, Subject = undefined>(
  call: FormatCall,
  table: TableName,
  format: FormatDefinition | undefined,
  work: (compiled: CompiledFormat, call: FormatCall, subject: Subject) => Result,
  subject?: Subject,
): Result {
  const asked = format ?? 'default';
  const locale = localeFor(call);
  const hour12 =
    (call.options.hour12 ?? call.settings.hour12) == null
      ? undefined
      : checkedSetting(call, 'hour12');
  try {
    return work(findFormat(asked, table, locale, hour12), call, subject!);
  } catch (error) {
    if (error instanceof UnsuitableValueError) throw error;
    addError(call, formatError(asked, error));
    return asked === 'default'
      ? work(findFormat(BUILT_IN[table].default!, table, locale, hour12), call, subject!)
      : withFormat(call, table, 'default', work, subject);
  }
}

export function formatError(format: unknown, error: unknown): DatelineError {
  if (
    error instanceof DatelineError &&
    (error.code.endsWith('format') || error.code === 'invalid-locale')
  )
    return error;
  const cause = error instanceof Error ? error.message : 'it threw';
  return errorAbout(
    'invalid-format',
    format,
    `failed as a format: ${cause}. Correct it, or use a name or a pattern with %.`,
    error,
  );
}
