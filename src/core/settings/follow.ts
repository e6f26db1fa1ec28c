// Settings that are given as a function, which is called for every value. Merging them each time is
// cheap, but compiling their formats is not. So all settings with equal `formats` and `locales`
// share that work, whatever their zone, locale or error handler.

import { cached } from '../base/cache.js';
import { invalidFormat } from '../base/errors.js';
import { isDateFnsLocale } from '../locale/tag.js';
import type { Settings } from '../types/settings.js';
import { copyContent, toContentKey } from './content.js';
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

/** The content of a `formats` or `locales` object. */
interface KnownTable {
  id: number;
  /** Shared work is done on this copy. The app may change its own object, which other users must not see. */
  copy: object;
  /** The last object that had this content, to tell an object that is reused from one written inline. */
  last?: object;
}

/** Returns a function that finds the locale resolver for settings with these tables. */
function shareResolvers(): (settings: Settings) => LocaleResolver {
  let count = 0;
  const instanceIds = new WeakMap<object, number>();
  const byIdentity = new WeakMap<object, KnownTable>();
  const byContent = new Map<string, KnownTable>();
  const resolvers = new Map<string, LocaleResolver>();

  const idOf = (instance: object): number => cached(instanceIds, instance, () => ++count);

  /** Returns the same record for equal tables. An object that has come twice is not read again. */
  function findTable(table: object | null | undefined): KnownTable | undefined {
    if (Object(table) !== table) return;
    const remembered = byIdentity.get(table!);
    if (remembered) return remembered;
    const create = (): KnownTable => ({ id: ++count, copy: copyContent(table) as object });
    const known = cached(byContent, toContentKey(table, idOf), create, MAX_TABLES);
    // Adding to a WeakMap is slow, and would be wasted on an object that is written inline.
    if (known.last === table) byIdentity.set(table!, known);
    known.last = table!;
    return known;
  }

  return (settings) => {
    const formats = findTable(settings.formats);
    const locales = findTable(settings.locales);
    // A date-fns locale counts as a table, since it also serves formats that are pinned to its language.
    const dateFns = isDateFnsLocale(settings.locale) ? findTable(settings.locale) : undefined;
    const create = (): LocaleResolver =>
      localeResolverFor([
        { formats: formats?.copy, locales: locales?.copy, locale: dateFns?.copy } as Settings,
      ]);
    const key = `${formats?.id ?? 0} ${locales?.id ?? 0} ${dateFns?.id ?? 0}`;
    return cached(resolvers, key, create, MAX_TABLES);
  };
}
