import { addError, DatelineError, errorAbout } from '../base/errors.js';
import { isRecord, isText } from '../base/guards.js';
import { leftOutError } from '../base/optional-parts.js';
import type { FormatCall } from '../settings/call.js';
import { cacheOf, type ResolvedLocale } from '../settings/resolve-locale.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import { UnsuitableValueError } from '../value/value.js';
import { compileCustom, type CustomFormat } from './compile-custom.js';
import type { CompiledFormat } from './compiled-format.js';
import { getIntlFormat } from './intl/format.js';
import { DEFAULT_INTL_OPTIONS } from './intl/options.js';
import { printIntl } from './intl/print.js';
import { isName, lookUpFormat } from './look-up.js';

/** A compiled format, and what it was compiled for. */
interface CachedFormat {
  compiled: CompiledFormat;
  table: TableName;
  locale: ResolvedLocale;
  hour12: boolean | undefined;
  region: string | undefined;
}

// A frozen object cannot change, so it need not be compared by value again.
const frozenFormats = new WeakMap<object, CachedFormat>();

function findFormat(call: FormatCall, table: TableName, format: FormatDefinition): CompiledFormat {
  const { locale, hour12, region } = call;
  const byName = cacheOf<CachedFormat>(locale, table);
  const known = isText(format) ? byName.get(format) : frozenFormats.get(format);
  if (
    known?.locale === locale &&
    known.table === table &&
    known.hour12 === hour12 &&
    known.region === region
  )
    return known.compiled;

  const compiled = compileFormat(lookUpFormat(locale.formats, table, format), table, call);
  const entry = { compiled, table, locale, hour12, region };
  if (isName(format)) byName.set(format, entry);
  else if (isRecord(format) && Object.isFrozen(format)) frozenFormats.set(format as object, entry);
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
  callback: (compiled: CompiledFormat, call: FormatCall, subject: Subject) => Result,
  subject?: Subject,
): Result {
  const asked = format ?? 'default';
  try {
    return callback(findFormat(call, table, asked), call, subject!);
  } catch (error) {
    if (error instanceof UnsuitableValueError) throw error;
    addError(call, formatError(asked, error));
    return asked === 'default'
      ? callback(findFormat(call, table, DEFAULT_INTL_OPTIONS[table]), call, subject!)
      : withFormat(call, table, 'default', callback, subject);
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

function isCustom(definition: FormatDefinition): definition is CustomFormat {
  return (
    typeof definition !== 'object' || ['pattern', 'text', 'error'].some((key) => key in definition)
  );
}

export function compileFormat(
  definition: FormatDefinition,
  table: TableName,
  call: FormatCall,
): CompiledFormat {
  if (isCustom(definition)) {
    if (typeof DATELINE_WITHOUT_PATTERNS === 'undefined') return compileCustom(definition);
    throw leftOutError('patterns', 'invalid-format', 'A format that is not Intl options');
  }
  const intl = getIntlFormat(definition, table, call.locale.tag, call.hour12, call.region);
  return {
    print: (time) => ({ text: printIntl(intl, time), shownFields: intl.shownFields }),
    shownFields: intl.shownFields,
    timeZone: definition.timeZone,
    intl,
    pinned: undefined,
    usesViewerLocale: false,
  };
}
