// Settings that are given as a function, which is called for every value. Merging them each time is
// cheap, but compiling their formats is not. So all settings with equal `formats` and `locales`
// share that work, whatever their zone, locale or error handler.

import { cached } from '../base/cache.js';
import { invalidFormat } from '../base/errors.js';
import { isPlainData, isText } from '../base/guards.js';
import { isDateFnsLocale } from '../locale/tag.js';
import type { Settings } from '../types/settings.js';
import { type LocaleResolver, localeResolverFor } from './resolve-locale.js';
import { type ResolvedSettings, resolveSettings } from './resolve.js';
import { SERVER_VIEWER } from './viewer.js';

/** Settings, or a function that returns the current ones. */
export type SettingsSource<Given> = Given | (() => Given | undefined);

/**
 * Returns a getter for something that is created from the settings: once if they are
 * fixed, or on each call.
 */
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
      resolved.onError(invalidFormat(source, problem));
    }
    return create(given, resolved);
  };
}

const MAX_TABLES = 200;
const MAX_DEPTH = 8;

interface KnownTable {
  number: number;
  /**
   * The last object that had this content, to tell an object that is reused
   * from one written inline.
   */
  last?: object;
}

/** Returns a function that finds the locale resolver for settings with these tables. */
function shareResolvers(): (settings: Settings) => LocaleResolver {
  let count = 0;
  const byIdentity = new WeakMap<object, number>();
  const byContent = new Map<string, KnownTable>();
  const resolvers = new Map<string, LocaleResolver>();

  /**
   * Returns a key that is equal for equal data. Functions and class instances equal only
   * themselves. Unlike `isSame`, a key finds its match among 200 tables without comparing each.
   */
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

  /** Returns the same number for equal tables. An object that has come twice is not read again. */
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
    // Adding to a WeakMap is slow, and would be wasted on an object that is written inline.
    if (known.last === table) byIdentity.set(table!, known.number);
    known.last = table;
    return known.number;
  }

  return ({ formats, locales, locale }) => {
    // A date-fns locale counts as a table, since it also serves formats that are
    // pinned to its language.
    const dateFns = isDateFnsLocale(locale) ? locale : undefined;
    const key = `${idOf(formats)} ${idOf(locales)} ${idOf(dateFns)}`;
    const create = (): LocaleResolver => localeResolverFor([{ formats, locales, locale: dateFns }]);
    return cached(resolvers, key, create, MAX_TABLES);
  };
}
