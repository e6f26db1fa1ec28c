import { cached } from '../base/cache.js';
import { isRecord } from '../base/guards.js';
import type { DateFnsLocale } from '../types/locales.js';

export const DEFAULT_LOCALE = 'en-US';

function hasData(tag: string): boolean {
  // Chromium lists some locales that it has no data for, and calls their January "M01".
  return (
    isEnglish(tag) ||
    !/^M\d/.test(new Intl.DateTimeFormat(tag, { month: 'long' }).format(new Date(0)))
  );
}

const intlTags = new Map<string, string>();

function findIntlTag(tag: string): string {
  if (tag === DEFAULT_LOCALE) return tag;
  try {
    const [supported] = Intl.DateTimeFormat.supportedLocalesOf(tag.replace(/_/g, '-'));
    // Left to itself, Intl would fall back to the host's locale.
    return supported && hasData(supported) ? supported : DEFAULT_LOCALE;
  } catch {
    return '';
  }
}

/** The tag to give to Intl: en-US for one that it lacks, and "" for a malformed one. */
export function toIntlTag(tag: unknown): string {
  return typeof tag === 'string' && tag.length <= 256 ? cached(intlTags, tag, findIntlTag) : '';
}

/** The tags in a list or header, most preferred first. */
function parseLocaleList(list: string): string[] {
  return list
    .split(',', 32)
    .map((entry) => {
      const [name, weight = 1] = entry.split(/;\s*q=/i);
      // POSIX adds an encoding or a variant: de_DE.UTF-8, de_DE@euro.
      return { tag: name!.trim().replace(/[.@].*/, ''), weight: +weight };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}

/**
 * The most preferred tag that the runtime has, else the first that is well formed. An app's own
 * name for a locale counts, even one that Intl refuses.
 */
export function chooseTag(
  list: string,
  isAppLocale?: (tag: string) => boolean,
): string | undefined {
  if (list === DEFAULT_LOCALE) return list;
  const tags = parseLocaleList(list);
  const isAvailable = (tag: string): boolean | undefined =>
    toIntlTag(tag) ? toIntlTag(tag) !== DEFAULT_LOCALE || isEnglish(tag) : isAppLocale?.(tag);
  return (
    tags.find(isAvailable) ??
    tags.find(toIntlTag) ??
    (tags.includes('*') ? DEFAULT_LOCALE : undefined)
  );
}

/** The tag for an app's own name, such as "de" for "de_moo". */
export function nearestIntlTag(name: string): string {
  return name ? toIntlTag(name) || nearestIntlTag(parentTag(name)) : DEFAULT_LOCALE;
}

/** "zh-Hant" for "zh-Hant-TW", and "" for "zh". */
export function parentTag(tag: string): string {
  return tag.replace(/[-_]?[^-_]*$/, '');
}

/** "fr" for "fr-CA". */
export function languageOf(tag: string): string {
  return tag.replace(/-.*/, '');
}

function scriptOf(tag: string): string | undefined {
  // Some engines have no Intl.Locale.
  return Intl.Locale && new Intl.Locale(tag).maximize().script;
}

const sameLanguages = new Map<string, boolean>();

/** Serbian in Latin letters is another language than in Cyrillic. */
export function isSameLanguage(a: string, b: string): boolean {
  const compare = (): boolean => languageOf(a) === languageOf(b) && scriptOf(a) === scriptOf(b);
  return cached(sameLanguages, `${a} ${b}`, compare);
}

export function isEnglish(tag: string = ''): boolean {
  return /^en(?![a-z])/i.test(tag);
}

/** Adds Unicode keywords, such as "-hc-h12", which beat any that the tag has. */
export function withKeywords(tag: string, keywords: string | undefined): string {
  return keywords ? tag.replace(/-u(?=-)|(?=-x-)|$/, `-u${keywords}`) : tag;
}

export function isDateFnsLocale(value: unknown): value is DateFnsLocale {
  return isRecord(value) && 'code' in (value as object);
}

/** Not instanceof: some engines have no Intl.Locale. */
export function isIntlLocale(value: unknown): value is Intl.Locale {
  return isRecord(value) && 'baseName' in (value as object);
}
