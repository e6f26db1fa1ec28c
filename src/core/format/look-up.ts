import { type DatelineError, errorAbout } from '../base/errors.js';
import { getOwn } from '../base/guards.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import type { Formats } from '../types/settings.js';
import { BUILT_IN } from './built-in.js';

const MAX_ALIASES = 32;

type Table<Entry> = Readonly<Record<string, Entry>> | undefined;

/** Follows a name and its aliases through tables, which come nearest first. */
export function lookUp<Entry>(
  tables: Table<Entry>[],
  asked: Entry,
  isAlias: (entry: unknown) => entry is string,
  unknownName: (name: string, knownNames: string) => DatelineError,
): Entry {
  let entry = asked;
  for (let aliases = 0; isAlias(entry); aliases++) {
    if (aliases > MAX_ALIASES) {
      throw errorAbout(
        'invalid-format',
        asked,
        'is an alias loop. Give one of its names a format.',
      );
    }
    const name = entry;
    // An alias to its own name leaves that name to the next table.
    const found = tables
      .map((table) => getOwn(table, name))
      .find((each) => each != null && each !== name);
    if (found == null) {
      const names = new Set(tables.flatMap((table) => Object.keys(table ?? {})));
      throw unknownName(name, [...names].join(', '));
    }
    entry = found;
  }
  return entry;
}

export function isName(format: unknown): format is string {
  return typeof format === 'string' && !format.includes('%');
}

/** Follows a format's name through the app's layers of formats, then the built-ins. */
export function lookUpFormat(
  layers: Formats[],
  table: TableName,
  asked: FormatDefinition,
): FormatDefinition {
  if (!isName(asked)) return asked;
  const tables = [...layers, BUILT_IN].map((layer) => layer[table]);
  return lookUp(tables, asked, isName, (name, names) => {
    const hint = typeof DATELINE_WITHOUT_PATTERNS === 'undefined' ? hintFor(name) : '';
    return errorAbout(
      'unknown-format',
      name,
      `is not a ${table} format. Use a pattern with %, or one of: ${names}.${hint}`,
    );
  });
}

/** "DD" and "YYYY" mean other things to date-fns, so each pattern is sent to its own library. */
function hintFor(name: string): string {
  if (/YY|DD|Do|ddd|^(L+|l+|LTS?)$|:mm.*A/.test(name))
    return ' Or use momentPattern() from react-dateline/moment.';
  if (!/yy|MM|dd|HH|:mm|^P*p*$/.test(name)) return '';
  return ` Or use dateFns() from react-dateline/date-fns${/y|d|p/i.test(name) ? '' : ', or momentPattern()'}.`;
}

export function hasFormat({ formats }: ResolvedLocale, table: TableName, name: unknown): boolean {
  return isName(name) && [...formats, BUILT_IN].some((layer) => getOwn(layer[table], name));
}
