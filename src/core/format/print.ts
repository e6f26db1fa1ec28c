import { DatelineError, errorAbout } from '../base/errors.js';
import { type Job, languageFor, note } from '../settings/job.js';
import { printPattern } from '../strftime/compile.js';
import type { Definition, PinnedFormat, TableName } from '../types.js';
import { place, type Placed } from '../value/place.js';
import { timeOnly, type Value } from '../value/value.js';
import { BUILT_IN } from './built-in.js';
import { getIntlFormat, printIntl } from './intl.js';
import { isName, lookUp } from './look-up.js';
import { toText, toZonedTime } from './zoned-time.js';

/** Prints a value with a format from one table. */
export function printValue(job: Job, table: TableName, value: Value, format?: Definition): string {
  if (value.kind === 'time' && table !== 'time') throw timeOnly(value.input);
  if (value.kind === 'date' && table === 'time') {
    throw errorAbout('invalid-value', value.input, 'has no time. Add one, or show it as a date.');
  }
  return withFormat(job, table, format, (definition) => {
    const time = place(job, value, pinnedZone(definition));
    return label(printPlaced(job, table, definition, time), time);
  });
}

/** Picks a format and prints with it. If it fails, the app's default is next, then the built-in one. */
export function withFormat<Result>(
  job: Job,
  table: TableName,
  format: Definition | undefined,
  print: (definition: Definition) => Result,
): Result {
  const asked = format ?? 'default';
  try {
    return print(lookUp(languageFor(job).formats, table, asked));
  } catch (error) {
    if (error instanceof DatelineError && error.code === 'invalid-value') throw error;
    note(job, formatError(asked, error));
    return asked === 'default'
      ? print(BUILT_IN[table]!.default!)
      : withFormat(job, table, 'default', print);
  }
}

export function formatError(format: unknown, error: unknown): DatelineError {
  if (error instanceof DatelineError) return error;
  const cause = error instanceof Error ? error.message : 'it threw';
  return errorAbout(
    'invalid-format',
    format,
    `failed as a format: ${cause}. Correct it, or use a name or a pattern with %.`,
    error,
  );
}

export function pinnedZone(definition: Definition): string | undefined {
  return typeof definition === 'object' ? definition.timeZone : undefined;
}

export function isIntlOptions(definition: Definition): definition is Intl.DateTimeFormatOptions {
  return typeof definition === 'object' && !('pattern' in definition);
}

export function printPlaced(
  job: Job,
  table: TableName,
  definition: Definition,
  time: Placed,
): string {
  if (isIntlOptions(definition)) {
    return printIntl(getIntlFormat(definition, table, languageFor(job).tag), time);
  }
  const pin: PinnedFormat | undefined = typeof definition === 'object' ? definition : undefined;
  const pattern = pin ? pin.pattern : (definition as PinnedFormat['pattern']);
  const language = languageFor(job, pin?.locale);
  if (typeof pattern === 'function') return toText(pattern(toZonedTime(job, time, language)));
  if (pin && isName(pattern)) throw new TypeError('its pattern has no %');
  return printPattern(pattern, time, language);
}

/** Says so where UTC stands in for an unusable zone. */
export function label(text: string, time: Placed): string {
  return time.needsLabel && !text.includes('UTC') ? `${text} UTC` : text;
}
