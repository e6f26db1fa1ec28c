import { DatelineError, errorAbout } from '../base/errors.js';
import { type Job, languageFor, note } from '../settings/job.js';
import type { Language } from '../settings/language.js';
import { compilePattern } from '../strftime/compile.js';
import type { Definition, PinnedFormat, TableName } from '../types.js';
import { Unfit } from '../value/value.js';
import type { Placed } from '../value/place.js';
import { BUILT_IN } from './built-in.js';
import { getIntlFormat, type IntlFormat, printIntl } from './intl.js';
import { isName, lookUp } from './look-up.js';
import { toText, toZonedTime } from './zoned-time.js';

/** A format of any kind, ready to print in one language. */
export interface Picked {
  print: (time: Placed, job: Job) => string;
  /** The zone that it is pinned to. */
  timeZone: string | undefined;
  intl: IntlFormat | undefined;
}

function prepare(definition: Definition, table: TableName, language: Language): Picked {
  if (typeof definition === 'object' && !('pattern' in definition)) {
    const intl = getIntlFormat(definition, table, language.tag);
    return { print: (time) => printIntl(intl, time), timeZone: definition.timeZone, intl };
  }
  const { pattern, locale, timeZone, ...others }: PinnedFormat =
    typeof definition === 'object' ? definition : { pattern: definition };
  if (isName(pattern) || Object.keys(others).length) {
    throw new TypeError('a pin has a pattern with %, and only timeZone and locale beside it');
  }
  const print: (time: Placed, language: Language, job: Job) => string =
    typeof pattern === 'function'
      ? (time, inUse, job) => toText(pattern(toZonedTime(job, time, inUse)))
      : compilePattern(pattern);
  return {
    print: (time, job) => print(time, locale == null ? language : languageFor(job, locale), job),
    timeZone,
    intl: undefined,
  };
}

function pick(format: Definition, table: TableName, language: Language): Picked {
  // Only names that exist are kept, so the app's own tables bound this cache.
  const byName = language.picked[table] as Map<Definition, Picked>;
  let picked = byName.get(format);
  if (!picked) {
    picked = prepare(lookUp(language.formats, table, format), table, language);
    if (isName(format)) byName.set(format, picked);
  }
  return picked;
}

/** Picks a format and works with it. If it fails, the app's default is next, then the built-in. */
export function withFormat<Result>(
  job: Job,
  table: TableName,
  format: Definition | undefined,
  work: (picked: Picked) => Result,
): Result {
  const asked = format ?? 'default';
  const language = languageFor(job);
  try {
    return work(pick(asked, table, language));
  } catch (error) {
    if (error instanceof Unfit) throw error;
    note(job, formatError(asked, error));
    return asked === 'default'
      ? work(pick(BUILT_IN[table]!.default!, table, language))
      : withFormat(job, table, 'default', work);
  }
}

export function formatError(format: unknown, error: unknown): DatelineError {
  if (error instanceof DatelineError && error.code.endsWith('format')) return error;
  const cause = error instanceof Error ? error.message : 'it threw';
  return errorAbout(
    'invalid-format',
    format,
    `failed as a format: ${cause}. Correct it, or use a name or a pattern with %.`,
    error,
  );
}
