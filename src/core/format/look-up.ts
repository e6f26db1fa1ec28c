import { errorAbout, invalidFormat } from '../base/errors.js';
import { getOwn, isText } from '../base/guards.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import type { FormatsOrUnset } from '../types/settings.js';
import { BUILT_IN } from './built-in.js';

const MAX_ALIASES = 32;

type Table<Entry> = Readonly<Record<string, Entry | null | undefined>> | null | undefined;

/** Follows a name and its aliases to a format or a preset. The tables are searched in order. */
export function lookUp<Entry>(
  tables: Table<Entry>[],
  asked: Entry,
  isAlias: (entry: unknown) => entry is string,
  describeUnknown: (knownNames: string, name: string) => string,
): Entry {
  let entry = asked;
  for (let aliases = 0; isAlias(entry); aliases++) {
    if (aliases > MAX_ALIASES) {
      throw invalidFormat(asked, 'is an alias loop. Give one of its names a format.');
    }
    const name = entry;
    // An entry such as `long: 'long'` leaves that name to the next table.
    const found = tables
      .map((table) => getOwn(table, name))
      .find((each) => each != null && each !== name);
    if (found == null) {
      const names = new Set(tables.flatMap((table) => Object.keys(table ?? {})));
      throw errorAbout('unknown-format', name, describeUnknown([...names].join(', '), name));
    }
    entry = found;
  }
  return entry;
}

/** Returns whether a format is a name. A string with a `%` is a pattern. */
export function isName(format: unknown): format is string {
  return isText(format) && !format.includes('%');
}

/** Looks a format's name up in the app's formats, and then in the built-in ones. */
export function lookUpFormat(
  layers: FormatsOrUnset[],
  table: TableName,
  asked: FormatDefinition,
  hintFor?: (name: string) => string,
): FormatDefinition {
  if (!isName(asked)) return asked;
  const tables = [...layers, BUILT_IN].map((layer) => layer[table]);
  return lookUp(tables, asked, isName, (names, name) => {
    const hint = hintFor?.(name) ?? '';
    return `is not a ${table} format. Use a pattern with %, or one of: ${names}.${hint}`;
  });
}

export function hasFormat({ formats }: ResolvedLocale, table: TableName, name: unknown): boolean {
  return isName(name) && [...formats, BUILT_IN].some((layer) => getOwn(layer[table], name));
}
