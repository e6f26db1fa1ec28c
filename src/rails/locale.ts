import { invalidLocale } from '../core/base/errors.js';
import { isRecord } from '../core/base/guards.js';
import { NAME_COUNTS, type NameList, namesOf } from '../core/locale/names.js';
import { nearestIntlTag, parentTag } from '../core/locale/tag.js';
import type { Names, RailsPhrases } from '../core/types/locales.js';
import type { LocaleSettings } from '../core/types/settings.js';
import { readFormats } from './locale-formats.js';
import { mergeDeeply, readSection, type Section, translate } from './translations.js';

const NAME_KEYS: Record<string, NameList> = {
  month_names: 'months',
  abbr_month_names: 'shortMonths',
  day_names: 'weekdays',
  abbr_day_names: 'shortWeekdays',
};

function readList(given: unknown, key: string, count: number): string[] {
  const list: unknown[] = Array.isArray(given) ? given : [];
  // Rails counts months from 1, so their lists start with an empty entry. It ignores
  // any entries at the end.
  const start = count === 12 && (!list[0] || list.length > 12) ? 1 : 0;
  const names = list.slice(start, start + count);
  if (names.length === count && names.every((name) => typeof name === 'string')) return names;
  const problem = names.length === count ? 'an entry that is not text' : `${names.length} names`;
  throw invalidLocale(given, `cannot be ${key}: it has ${problem}. Give ${count} names.`);
}

function readNames(tag: string, locales: Section[]): Names {
  const names: Names = {};
  for (const [key, list] of Object.entries(NAME_KEYS)) {
    const given = translate(locales, `date.${key}`);
    if (given != null) names[list] = readList(given, `${tag}.date.${key}`, NAME_COUNTS[list]);
  }
  const [am, pm] = ['time.am', 'time.pm'].map((key) => translate(locales, key));
  if (am != null || pm != null) {
    const defaults = namesOf(nearestIntlTag(tag), 'dayPeriods');
    names.dayPeriods = readList([am ?? defaults[0], pm ?? defaults[1]], `${tag}.time.am and pm`, 2);
  }
  return names;
}

function readPhrases(locales: Section[]): RailsPhrases | undefined {
  const [distanceInWords, relative] = ['distance_in_words', 'relative'].map((name) => {
    const sections = locales
      .map((locale) => translate([locale], `datetime.${name}`))
      .filter(isRecord) as Section[];
    // The copy goes through JSON, because React refuses to send an object with no
    // prototype to a client.
    return sections.length
      ? JSON.parse(JSON.stringify(Object.assign({}, ...sections.reverse())))
      : undefined;
  });
  if (distanceInWords ?? relative) return { distanceInWords, relative };
}

/** Returns a locale's translations, and then those of its parents: de-AT, de. */
function withParentLocales(tag: string, all: Section): Section[] {
  const parent = parentTag(tag);
  return [
    ...(tag in all ? [readSection(all[tag], tag)] : []),
    ...(parent ? withParentLocales(parent, all) : []),
  ];
}

/**
 * Turns parsed Rails locale files, one or a list, into the `locales` setting, so that dates print as
 * `I18n.l` prints them. Rails' `time` formats go to the `dateTime` table, and those with no date to
 * `time` too. `fallback` names a locale whose formats fill the gaps. Missing names are the locale's own.
 *
 * @throws {DatelineError} naming the key of a list of the wrong length.
 * @example
 * const locales = fromRailsLocale({ fr: { date: { formats: { long: '%e %B %Y' } } } });
 * createFormatter({ locale: 'fr', locales }).date('2013-11-13', 'long');
 * // → "13 novembre 2013"
 */
export function fromRailsLocale(
  files: Readonly<Record<string, unknown>> | readonly Readonly<Record<string, unknown>>[],
  // A number is the index that map() passes.
  options?: { fallback?: string | undefined } | number,
): Record<string, LocaleSettings> {
  const all = mergeDeeply([files].flat().map((file) => readSection(file, 'a locale file')));
  const fallback = typeof options === 'object' ? options?.fallback : undefined;
  const fallbacks = fallback == null ? [] : withParentLocales(String(fallback), all);
  if (fallback != null && !fallbacks.length) {
    throw invalidLocale(
      fallback,
      `cannot be the fallback. Add its file, or use one of: ${Object.keys(all).join(', ')}.`,
    );
  }

  const locales: [string, LocaleSettings][] = [];
  for (const tag of Object.keys(all)) {
    const lineage = withParentLocales(tag, all);
    for (const key of ['date', 'time']) readSection(translate(lineage, key), `${tag}.${key}`);
    const formats = readFormats(tag, [...lineage, ...fallbacks]);
    const names = readNames(tag, lineage);
    const rails = readPhrases(lineage);
    // If an app spreads several results into one object, an empty entry would replace a full one.
    const isEmpty =
      !rails && [names, ...Object.values(formats)].every((table) => !Object.keys(table).length);
    if (!isEmpty) locales.push([tag, { formats, names, ...(rails && { rails }) }]);
  }
  return Object.fromEntries(locales);
}
