import { errorAbout } from '../core/base/errors.js';
import { NAME_COUNTS, type NameList, type Names, namesOf } from '../core/locale/names.js';
import { DEFAULT_LOCALE, toIntlTag } from '../core/locale/tag.js';
import type { LocaleSettings } from '../core/settings/settings.js';

type Section = Readonly<Record<string, unknown>>;

const NAME_KEYS: Record<string, NameList> = {
  month_names: 'months',
  abbr_month_names: 'shortMonths',
  day_names: 'weekdays',
  abbr_day_names: 'shortWeekdays',
};

/** A part of a locale file that holds keys. One that is left out is empty. */
function readSection(section: unknown, key: string): Section {
  if (section == null) return {};
  if (typeof section === 'object' && !Array.isArray(section)) return section as Section;
  throw errorAbout('invalid-locale', section, `cannot be ${key}. Give the parsed YAML, an object.`);
}

function readList(given: unknown, key: string, count: number): string[] {
  const list: unknown[] = Array.isArray(given) ? given : [];
  // Rails counts months from 1, so their lists start with an empty entry.
  const names = count === 12 && !list[0] ? list.slice(1) : list;
  if (names.length === count && names.every((name) => typeof name === 'string')) return names;
  const problem = names.length === count ? 'an entry that is not text' : `${names.length} names`;
  throw errorAbout(
    'invalid-locale',
    given,
    `cannot be ${key}: it has ${problem}. Give ${count} names.`,
  );
}

function readNames(tag: string, date: Section, { am, pm }: Section): Names {
  const names: Names = {};
  for (const [key, list] of Object.entries(NAME_KEYS)) {
    if (date[key] != null)
      names[list] = readList(date[key], `${tag}.date.${key}`, NAME_COUNTS[list]);
  }
  if (am != null || pm != null) {
    const usual = namesOf(toIntlTag(tag) || DEFAULT_LOCALE, 'dayPeriods');
    names.dayPeriods = readList([am ?? usual[0], pm ?? usual[1]], `${tag}.time.am and pm`, 2);
  }
  return names;
}

function readFormats(section: Section, key: string): Record<string, string> {
  const entries = Object.entries(readSection(section.formats, key));
  // Apps keep other things under formats too, such as a date picker's settings.
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
  );
}

/**
 * Turns parsed Rails locale files into the `locales` setting, so that dates print as `I18n.l` prints
 * them. Rails' `time` formats go to the `dateTime` table. Missing names are the locale's own.
 *
 * @throws {DatelineError} naming the key of a list of the wrong length.
 * @example
 * const locales = fromRailsLocale({ fr: { date: { formats: { long: '%e %B %Y' } } } });
 * createFormatter({ locale: 'fr', locales }).date('2013-11-13', 'long');
 * // → "13 novembre 2013"
 */
export function fromRailsLocale(
  files: Readonly<Record<string, unknown>>,
): Record<string, LocaleSettings> {
  return Object.fromEntries(
    Object.entries(readSection(files, 'a locale file')).map(([tag, content]) => {
      const file = readSection(content, tag);
      const date = readSection(file.date, `${tag}.date`);
      const time = readSection(file.time, `${tag}.time`);
      const formats = {
        date: readFormats(date, `${tag}.date.formats`),
        dateTime: readFormats(time, `${tag}.time.formats`),
      };
      return [tag, { formats, names: readNames(tag, date, time) }];
    }),
  );
}
