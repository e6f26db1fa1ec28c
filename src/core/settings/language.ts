import { type DatelineError, errorAbout } from '../base/errors.js';
import { NAME_COUNTS, type NameList, type Names, namesOf } from '../locale/names.js';
import { DEFAULT_LOCALE, toIntlTag } from '../locale/tag.js';
import type { DateFnsLocale, Formats, LocaleSettings, Settings, TableName } from '../types.js';

/** All that the settings say about one locale. */
export interface Language {
  /** A tag that Intl supports. */
  tag: string;
  /** The app's formats, in the order in which a name is looked up. */
  formats: Formats[];
  names: Names;
  dateFns?: DateFnsLocale | undefined;
  /** The named formats that have been picked in this language, by table and name. */
  picked: Record<TableName, Map<unknown, unknown>>;
  /** What is wrong with the locale or its names. */
  error?: DatelineError;
}

/** Ends in a hyphen, so that a tag starts with those it inherits from. */
function comparable(tag: unknown): string {
  return `${String(tag).toLowerCase().replace(/_/g, '-')}-`;
}

/** One layer's settings for a tag, most specific first. */
function entriesFor(tag: string, { locale, locales, formats }: Settings): LocaleSettings[] {
  const entries = Object.entries(locales ?? {});
  if (locale && typeof locale === 'object') entries.push([locale.code, { dateFns: locale }]);
  return entries
    .filter(([key, entry]) => entry && comparable(tag).startsWith(comparable(key)))
    .sort(([a], [b]) => b.length - a.length)
    .map(([, entry]) => entry)
    .concat({ formats });
}

/** Gathers a locale's settings from the layers of settings, which come nearest first. */
export function createLanguage(locale: string | DateFnsLocale, layers: Settings[]): Language {
  const dateFns = typeof locale === 'object' ? locale : undefined;
  const written = dateFns?.code ?? (locale as string);
  const tag = toIntlTag(written);
  const language: Language = {
    tag: tag || DEFAULT_LOCALE,
    formats: [],
    names: {},
    picked: { date: new Map(), time: new Map(), dateTime: new Map() },
  };
  if (tag) language.dateFns = dateFns;
  else {
    language.error = errorAbout(
      'invalid-locale',
      written,
      'is not a locale. Use a BCP 47 tag such as "fr-CA".',
    );
  }

  for (const entry of layers.flatMap((layer) =>
    entriesFor(tag ? written : DEFAULT_LOCALE, layer),
  )) {
    if (entry.formats) language.formats.push(entry.formats);
    language.dateFns ??= entry.dateFns;
    for (const [list, count] of Object.entries(NAME_COUNTS) as [NameList, number][]) {
      const names = entry.names?.[list];
      if (!names) continue;
      if (Array.isArray(names) && names.length === count && names.every(isText)) {
        language.names[list] ??= names;
      } else {
        language.error = errorAbout(
          'invalid-locale',
          names,
          `cannot be names.${list} of "${written}". Give ${count} strings.`,
        );
      }
    }
  }
  return language;
}

function isText(name: unknown): boolean {
  return typeof name === 'string';
}

/** The app's names for a language, else the locale's own. */
export function namesIn(language: Language, list: NameList, inDate?: boolean): readonly string[] {
  return language.names[list] ?? namesOf(language.tag, list, inDate);
}
