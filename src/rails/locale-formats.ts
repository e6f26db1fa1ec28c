import { getOwn, isText } from '../core/base/guards.js';
import { BUILT_IN } from '../core/format/built-in.js';
import { NEEDS_DATE, showsAny } from '../core/format/strftime/compile.js';
import type { Directive } from '../core/format/strftime/syntax.js';
import type { FormatDefinition, TableName } from '../core/types/formats.js';
import { keysIn, readSection, type Section, translate } from './translations.js';

type Table = Record<string, FormatDefinition>;

const INTERPOLATION = /%\{\w+\}|%<\w+>/;

/**
 * Converts one format. A bad one must not break the others, so its error is
 * reported only when it is used.
 */
function convert(format: unknown, key: string): FormatDefinition {
  if (!isText(format)) return { error: `${key} is a symbol that leads to no format. Correct it.` };
  const slot = INTERPOLATION.exec(format.replaceAll('%%', ''));
  if (slot) {
    return {
      error: `${key} has ${slot[0]}, which only I18n can fill in. Use a directive such as %o, or a function.`,
    };
  }
  // A string with no % would be taken for another format's name.
  return format.includes('%') ? format : { text: format };
}

function readTable(tag: string, locales: Section[], key: string): Table {
  const names = locales.flatMap((_, index) =>
    keysIn(readSection(translate(locales.slice(index), key), `${tag}.${key}`)),
  );
  return Object.fromEntries(
    names.map((name) => [
      name,
      convert(translate(locales, `${key}.${name}`), `${tag}.${key}.${name}`),
    ]),
  );
}

function showsDate(format: FormatDefinition): boolean {
  if (!isText(format)) return false;
  // `parsePattern` would throw for a format that is over its limits, which must fail only when it is used.
  const directives = [...format.matchAll(/%[-_0^#\d:EO]*(?<conversion>.)/g)];
  return showsAny(
    directives.map(({ groups }) => groups as Pick<Directive, 'conversion'>),
    NEEDS_DATE,
  );
}

/**
 * Returns the formats of a locale. `locales` holds its translations, and then those
 * that it falls back to.
 */
export function readFormats(tag: string, locales: Section[]): Record<TableName, Table> {
  const dateTime = readTable(tag, locales, 'time.formats');
  // A built-in name such as "short" has a date in other languages, so
  // `FormattedTime` keeps its own format.
  const clocks = Object.entries(dateTime).filter(
    ([name, format]) => !getOwn(BUILT_IN.time, name) && !showsDate(format),
  );
  return {
    date: readTable(tag, locales, 'date.formats'),
    time: Object.fromEntries(clocks),
    dateTime,
  };
}
