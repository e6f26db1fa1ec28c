import { type DatelineError, errorAbout } from '../base/errors.js';
import { own } from '../base/own.js';
import { BUILT_IN } from './built-in.js';
import type { FormatDefinition, Formats, TableName } from './formats.js';

const MAX_ALIASES = 32;

export function isName(format: unknown): format is string {
  return typeof format === 'string' && !format.includes('%');
}

/** Follows a name and its aliases through the app's layers of formats, then the built-ins. */
export function lookUp(
  layers: Formats[],
  table: TableName,
  asked: FormatDefinition,
): FormatDefinition {
  let format = asked;
  for (let aliases = 0; isName(format); aliases++) {
    if (aliases > MAX_ALIASES) {
      throw errorAbout(
        'invalid-format',
        asked,
        'is an alias loop. Give one of its names a format.',
      );
    }
    format = find(layers, table, format);
  }
  return format;
}

function find(layers: Formats[], table: TableName, name: string): FormatDefinition {
  for (const layer of layers) {
    const format = own(layer[table], name);
    // An alias to its own name means the next layer down.
    if (format != null && format !== name) return format;
  }
  const format = own(BUILT_IN[table], name);
  if (!format) throw unknownFormat(layers, table, name);
  return format;
}

function unknownFormat(layers: Formats[], table: TableName, name: string): DatelineError {
  const names = new Set([...layers, BUILT_IN].flatMap((layer) => Object.keys(layer[table] ?? {})));
  const hint = /yy|YY|MM|dd|HH|:mm|^P*p*$/.test(name)
    ? ' For a date-fns pattern, use dateFns() from react-dateline/date-fns.'
    : '';
  return errorAbout(
    'unknown-format',
    name,
    `is not a ${table} format. Use a pattern with %, or one of: ${[...names].join(', ')}.${hint}`,
  );
}
