import { invalidValue } from '../base/errors.js';
import { isText } from '../base/guards.js';
import type { Gender } from '../types/locales.js';
import { getIntl } from './intl-objects.js';
import { DOT_LANGUAGES, ORDINAL_RULES } from './ordinal-rules.js';
import { normalizeSpaces } from './runtime-faults.js';
import { languageOf } from './tag.js';

function template(count: number, tag: string, isFeminine: boolean = false): string {
  const language = languageOf(tag);
  const rule =
    ORDINAL_RULES[tag] ?? ORDINAL_RULES[language] ?? (DOT_LANGUAGES.test(language) ? '#.' : '#');
  return isText(rule) ? rule : rule(count, isFeminine);
}

export function readWholeNumber(input: unknown): number {
  const count = typeof input !== 'object' && /^-?\d+$/.test(String(input)) ? Number(input) : NaN;
  if (!Number.isSafeInteger(count)) {
    throw invalidValue(input, 'has no ordinal. Give a whole number, such as 22.');
  }
  return count || 0;
}

export function printBuiltInOrdinal(count: number, tag: string, gender: Gender): string {
  const digits = normalizeSpaces(getIntl('NumberFormat', tag).format(count));
  return template(Math.abs(count), tag, gender === 'feminine').replace('#', digits);
}

/**
 * Prints the day of the month as a language writes it in a date, which is often not its ordinal.
 */
export function printDayOfMonth(day: number, tag: string): string {
  const language = languageOf(tag);
  const isOrdinal =
    language === 'en' ||
    // French and Brazilian Portuguese write only the first as an ordinal. Plain "pt" is Brazil's.
    (day === 1 && /^(fr\b|pt($|-BR|-u-))/.test(tag)) ||
    (DOT_LANGUAGES.test(language) && !/pl|ta|tr/.test(language));
  if (isOrdinal) return template(day, language).replace('#', `${day}`);
  return day + ({ ja: '日', zh: '日', ko: '일' }[language] ?? '');
}
