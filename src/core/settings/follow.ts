// Settings that a function gives anew for each call. Merging them is cheap. What is worth keeping is
// the work on their formats and languages, so that is shared by all settings with equal tables,
// whatever their zone, locale or handler.

import { cached } from '../base/cache.js';
import { errorAbout } from '../base/errors.js';
import { isPlainData, isText } from '../base/guards.js';
import { isDateFnsLocale } from '../locale/tag.js';
import type { Settings } from '../types/settings.js';
import { type LocaleResolver, localeResolverFor } from './resolve-locale.js';
import { type ResolvedSettings, resolveSettings } from './resolve.js';
import { SERVER_VIEWER } from './viewer.js';

/** Settings, or a function that gives those of the moment. */
export type SettingsSource<Given> = Given | (() => Given | undefined);

/** Makes something of fixed settings once, and of a function's whenever it is asked for. */
export function followSettings<Given extends Settings, Result>(
  source: SettingsSource<Given> | undefined,
  create: (given: Partial<Given>, resolved: ResolvedSettings) => Result,
): () => Result {
  if (typeof source !== 'function') {
    const given = { ...source } as Given;
    const fixed = create(given, resolveSettings([given]));
    return () => fixed;
  }
  const resolverFor = shareResolvers();
  return () => {
    const given: Partial<Given> = source() ?? {};
    const resolved = resolveSettings([given], SERVER_VIEWER, resolverFor(given));
    if (given instanceof Promise) {
      const problem = 'cannot give settings, since it is async. Have it return them at once.';
      resolved.onError(errorAbout('invalid-format', source, problem));
    }
    return create(given, resolved);
  };
}

const MAX_TABLES = 200;
const MAX_DEPTH = 8;

interface KnownTable {
  number: number;
  /** The last object that had this content. */
  last?: object;
}

function shareResolvers(): (settings: Settings) => LocaleResolver {
  let count = 0;
  const byIdentity = new WeakMap<object, number>();
  const byContent = new Map<string, KnownTable>();
  const resolvers = new Map<string, LocaleResolver>();

  /** Text that is equal for equal data. Functions and instances are equal only to themselves. */
  function toContentKey(value: unknown, depth: number): string {
    if (isText(value)) return `${value.length}"${value}`;
    if (Object(value) !== value) return String(value);
    const object = value as Record<string, unknown>;
    if (depth > MAX_DEPTH || !isPlainData(object))
      return `#${cached(byIdentity, object, () => ++count)}`;
    let text = Array.isArray(object) ? '[' : '{';
    for (const key in object)
      text += `${key.length}"${key}${toContentKey(object[key], depth + 1)},`;
    return `${text}}`;
  }

  /** One number for equal tables. One that keeps coming is not read again. */
  function idOf(table: object | undefined): number {
    if (Object(table) !== table) return 0;
    const remembered = byIdentity.get(table!);
    if (remembered) return remembered;
    const known = cached(
      byContent,
      toContentKey(table, 0),
      () => ({ number: ++count }),
      MAX_TABLES,
    );
    // Remembering an object is slow, and wasted on one that is written inline.
    if (known.last === table) byIdentity.set(table!, known.number);
    known.last = table;
    return known.number;
  }

  return ({ formats, locales, locale }) => {
    // A date-fns locale is a table too: it serves any format that is pinned to its language.
    const dateFns = isDateFnsLocale(locale) ? locale : undefined;
    const key = `${idOf(formats)} ${idOf(locales)} ${idOf(dateFns)}`;
    const create = (): LocaleResolver => localeResolverFor([{ formats, locales, locale: dateFns }]);
    return cached(resolvers, key, create, MAX_TABLES);
  };
}
