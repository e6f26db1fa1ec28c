import { addError, DatelineError, invalidFormat, quote } from '../base/errors.js';
import { isRecord, isText } from '../base/guards.js';
import type { FormatCall } from '../settings/call.js';
import { missingFeatureError } from '../settings/features.js';
import { cacheOf, type ResolvedLocale } from '../settings/resolve-locale.js';
import type { FormatDefinition, PinnedFormat, TableName } from '../types/formats.js';
import { UnsuitableValueError } from '../value/value.js';
import type { CompiledFormat, CustomFormat } from './compiled-format.js';
import { getIntlFormat } from './intl/format.js';
import { DEFAULT_INTL_OPTIONS } from './intl/options.js';
import { printIntl } from './intl/print.js';
import { isName, lookUpFormat } from './look-up.js';

/** What the feature `patterns` gives for formats. */
export interface FormatCompiler {
  compileCustom: (definition: CustomFormat) => CompiledFormat;
  /** Returns a sentence to add to the error for an unknown name, or "". */
  hintFor: (name: string) => string;
}

/** A compiled format, with the settings that it was compiled for. */
interface CachedFormat {
  compiled: CompiledFormat;
  table: TableName;
  locale: ResolvedLocale;
  hour12: boolean | undefined;
  region: string | undefined;
}

// A frozen format cannot change, so it is cached by identity, which is much faster than by content.
// The formats in steps are frozen, and lists with a preset take about 20% longer without this.
const frozenFormats = new WeakMap<object, CachedFormat>();

function findFormat(call: FormatCall, table: TableName, format: FormatDefinition): CompiledFormat {
  const { locale, hour12, region } = call;
  const features: Partial<FormatCompiler> = call.settings.features;
  const byName = cacheOf<CachedFormat>(locale, table);
  const known = isText(format) ? byName.get(format) : frozenFormats.get(format);
  if (
    known?.locale === locale &&
    known.table === table &&
    known.hour12 === hour12 &&
    known.region === region &&
    // A component from the root entry may have compiled it, with a feature that this call lacks.
    (known.compiled.intl || features.compileCustom)
  )
    return known.compiled;

  const definition = lookUpFormat(locale.formats, table, format, features.hintFor);
  let compiled: CompiledFormat;
  if (!isCustom(definition)) compiled = compileIntlOptions(definition, table, call);
  else if (features.compileCustom) compiled = features.compileCustom(definition);
  else
    throw missingFeatureError(
      features,
      'patterns',
      'invalid-format',
      `The format ${quote(format)}`,
    );

  const entry = { compiled, table, locale, hour12, region };
  if (isName(format)) byName.set(format, entry);
  else if (isRecord(format) && Object.isFrozen(format)) frozenFormats.set(format as object, entry);
  return compiled;
}

/**
 * Finds a format and passes it to a callback. If either fails, that is reported, and the callback
 * is tried with the app's default format and then with the built-in one.
 */
export function withFormat<Result>(
  call: FormatCall,
  table: TableName,
  format: FormatDefinition | undefined,
  callback: (compiled: CompiledFormat) => Result,
): Result {
  const asked = format ?? 'default';

  try {
    return callback(findFormat(call, table, asked));
  } catch (error) {
    if (error instanceof UnsuitableValueError) throw error;
    addError(call, formatError(asked, error));
  }
  // The fallback keeps the zone that the format was pinned to, or a birthday would be a day early.
  const pinnedZone = pinnedZoneOf(call, table, asked);
  const withPin = (compiled: CompiledFormat): Result =>
    callback(pinnedZone ? { ...compiled, timeZone: pinnedZone } : compiled);
  return asked === 'default'
    ? withPin(findFormat(call, table, DEFAULT_INTL_OPTIONS[table]))
    : withFormat(call, table, 'default', withPin);
}

function pinnedZoneOf(
  call: FormatCall,
  table: TableName,
  format: FormatDefinition,
): string | undefined {
  try {
    return (lookUpFormat(call.locale.formats, table, format) as PinnedFormat).timeZone;
  } catch {
    // An unknown name has no pin, and has been reported already.
  }
}

/** Returns the error to report for whatever a format or a wording threw. */
export function formatError(format: unknown, error: unknown): DatelineError {
  if (error instanceof DatelineError && /format|locale/.test(error.code)) return error;
  const cause = error instanceof Error ? error.message : 'it threw';
  const problem = `failed as a format: ${cause}. Correct it, or use a name or a pattern with %.`;
  return invalidFormat(format, problem, error);
}

export function isCustom(definition: FormatDefinition): definition is CustomFormat {
  return (
    typeof definition !== 'object' || ['pattern', 'text', 'error'].some((key) => key in definition)
  );
}

export function compileIntlOptions(
  definition: Intl.DateTimeFormatOptions,
  table: TableName,
  call: FormatCall,
): CompiledFormat {
  const { locale, hour12, region, settings } = call;
  const intl = getIntlFormat(definition, table, locale.tag, hour12, region, settings.features);
  return {
    print: (time) => ({ text: printIntl(intl, time), shownFields: intl.shownFields }),
    shownFields: intl.shownFields,
    timeZone: definition.timeZone,
    intl,
    source: undefined,
    usesViewerLocale: false,
  };
}
