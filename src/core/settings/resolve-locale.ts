import { memoize } from '../base/cache.js';
import { type DatelineError, invalidFormat, invalidLocale } from '../base/errors.js';
import { isRecord, isText } from '../base/guards.js';
import { type MonthForm, NAME_COUNTS, type NameList, namesOf } from '../locale/names.js';
import {
  chooseTag,
  DEFAULT_LOCALE,
  isDateFnsLocale,
  isEnglish,
  nearestIntlTag,
} from '../locale/tag.js';
import type { DateFnsLocale, Names, RailsPhrases } from '../types/locales.js';
import type { Formats, FormatsOrUnset, LocaleSettings, Settings } from '../types/settings.js';

/** Everything that the settings say about one locale. */
export interface ResolvedLocale {
  /** A tag that Intl supports. */
  tag: string;
  /**
   * The same tag, or `undefined` if en-US only stands in for a locale that is
   * bad or that Intl lacks.
   */
  supportedTag?: string;
  /** The locale as the app wrote it, or the one that was chosen from its list. A bad one has none. */
  name: string | undefined;
  /** The app's formats, in the order in which a name is looked up. */
  formats: FormatsOrUnset[];
  names: Names;
  ordinal?: LocaleSettings['ordinal'];
  rails?: RailsPhrases | undefined;
  dateFns?: DateFnsLocale | undefined;
  /** The compiled formats, checked presets and unit texts that are in use. See `cacheOf`. */
  caches: Partial<Record<string, Map<string, unknown>>>;
  /** What is wrong with the locale, its names or its tables. */
  error?: DatelineError;
}

/**
 * Normalizes a tag and ends it with a hyphen, so that "fr-ca-" starts with
 * "fr-" but "fry-" does not.
 */
function toComparableTag(tag: unknown): string {
  return `${String(tag).toLowerCase().replace(/_/g, '-')}-`;
}

/**
 * Returns one provider's settings for a tag, most specific first: "fr-CA",
 * "fr", then its own formats.
 */
function entriesFor(tag: string, { locale, locales, formats }: Settings): LocaleSettings[] {
  const entries = Object.entries(locales ?? {});
  if (isDateFnsLocale(locale)) entries.push([locale.code, { dateFns: locale }]);
  const matching = entries
    .filter(([key, entry]) => entry && toComparableTag(tag).startsWith(toComparableTag(key)))
    .sort(([a], [b]) => b.length - a.length)
    .map(([, entry]) => entry);
  return [...matching, { formats }];
}

export type LocaleResolver = (locale: string | DateFnsLocale) => ResolvedLocale;

/**
 * Creates the resolver for the settings of some providers, nearest first. It holds
 * all their cached work.
 */
export function localeResolverFor(layers: Settings[]): LocaleResolver {
  return memoize((locale) => resolveLocale(locale, layers), 200);
}

function resolveLocale(locale: string | DateFnsLocale, layers: Settings[]): ResolvedLocale {
  const dateFns = isDateFnsLocale(locale) ? locale : undefined;
  const written = dateFns?.code ?? locale;
  const isAppLocale = (name: string): boolean =>
    layers.some(({ locales }) =>
      Object.keys(locales ?? {}).some((key) => toComparableTag(key) === toComparableTag(name)),
    );
  const name = isText(written) ? chooseTag(written, isAppLocale) : undefined;
  const resolved: ResolvedLocale = {
    tag: nearestIntlTag(name ?? DEFAULT_LOCALE),
    name,
    formats: [],
    names: {},
    caches: {},
  };
  if (resolved.tag !== DEFAULT_LOCALE || isEnglish(name)) resolved.supportedTag = resolved.tag;
  if (name) resolved.dateFns = dateFns;
  else {
    resolved.error = invalidLocale(written, 'is not a locale. Use a BCP 47 tag such as "fr-CA".');
  }

  // A server resolves a locale for each request, and `flatMap` is slow.
  const entries: LocaleSettings[] = [];
  for (const layer of layers) entries.push(...entriesFor(name ?? DEFAULT_LOCALE, layer));
  for (const entry of entries) {
    const { formats, names } = entry;
    if (formats) resolved.formats.push(formats);
    for (const key in formats) {
      const table = formats[key as keyof Formats];
      if (table && !isRecord(table))
        resolved.error = invalidFormat(
          table,
          `cannot be formats.${key}. Give an object of names, such as { default: … }.`,
        );
    }
    resolved.dateFns ??= entry.dateFns;
    resolved.rails ??= entry.rails;
    resolved.ordinal ??= entry.ordinal;
    if (!names) continue;
    for (const list in NAME_COUNTS) {
      const given = names[list as NameList];
      const count = NAME_COUNTS[list as NameList];
      if (!given) continue;
      if (Array.isArray(given) && given.length === count && given.every(isText)) {
        resolved.names[list as NameList] ??= given;
      } else {
        const problem = `cannot be names.${list} of "${name}". Give ${count} strings.`;
        resolved.error = invalidLocale(given, problem);
      }
    }
  }
  return resolved;
}

/** Returns the app's names for a language, and falls back to the locale's own. */
export function namesIn(
  resolved: ResolvedLocale,
  list: NameList,
  form?: MonthForm,
): readonly string[] {
  return resolved.names[list] ?? namesOf(resolved.tag, list, form);
}

/** Returns one of a locale's caches, such as that of a table of formats. */
export function cacheOf<Entry>(locale: ResolvedLocale, table: string): Map<string, Entry> {
  return (locale.caches[table] ??= new Map()) as Map<string, Entry>;
}
