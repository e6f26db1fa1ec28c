import { cached } from '../base/cache.js';
import { getOwn, isRecord, isText } from '../base/guards.js';
import type { DateFnsLocale } from '../types/locales.js';

export const DEFAULT_LOCALE = 'en-US';

function hasMonthNames(tag: string): boolean {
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
    // For a locale that it lacks, Intl would fall back to the host's, which
    // differs between machines.
    return supported && hasMonthNames(supported) ? supported : DEFAULT_LOCALE;
  } catch {
    return '';
  }
}

/**
 * Returns the tag to give to Intl: "en-US" for a locale that Intl lacks, and
 * "" for a malformed tag.
 */
export function toIntlTag(tag: unknown): string {
  return isText(tag) && tag.length <= 256 ? cached(intlTags, tag, findIntlTag) : '';
}

/** Returns whether the runtime has the language of a well-formed tag. */
export function hasIntlData(tag: string): boolean {
  return toIntlTag(tag) !== DEFAULT_LOCALE || isEnglish(tag);
}

/**
 * Returns the tags of a comma-separated list or an Accept-Language header, most preferred first.
 */
export function parseLocaleList(list: string): string[] {
  return list
    .split(',', 32)
    .map((entry) => {
      const [name, weight = 1] = entry.split(/;\s*q=/i);
      return { tag: withoutPosixSuffix(name!.trim()), weight: +weight };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}

const POSIX_SCRIPTS: Record<string, string> = {
  latin: 'Latn',
  iqtelif: 'Latn',
  cyrillic: 'Cyrl',
  devanagari: 'Deva',
};

/** Drops the encoding and the variant of a POSIX name, but keeps a script: sr_RS@latin is sr-Latn_RS. */
function withoutPosixSuffix(name: string): string {
  const script = getOwn(POSIX_SCRIPTS, name.replace(/.*@|.*/, '').toLowerCase());
  const tag = name.replace(/[.@].*/, '');
  return script ? tag.replace(/^[a-z]+/i, `$&-${script}`) : tag;
}

/**
 * Returns the most preferred tag that the runtime supports, or else the first that is well formed.
 * A name that the app has in its `locales` counts as supported, even if Intl refuses it.
 */
export function chooseTag(
  list: string,
  isAppLocale?: (tag: string) => boolean,
): string | undefined {
  if (list === DEFAULT_LOCALE) return list;
  const tags = parseLocaleList(list);
  const isAvailable = (tag: string): boolean | undefined =>
    toIntlTag(tag) ? hasIntlData(tag) : isAppLocale?.(tag);
  return (
    tags.find(isAvailable) ??
    tags.find(toIntlTag) ??
    (tags.includes('*') ? DEFAULT_LOCALE : undefined)
  );
}

/** Returns the nearest tag that Intl accepts for an app's own name, such as "de" for "de_moo". */
export function nearestIntlTag(name: string): string {
  return name ? toIntlTag(name) || nearestIntlTag(parentTag(name)) : DEFAULT_LOCALE;
}

/** Returns "zh-Hant" for "zh-Hant-TW", and "" for "zh". */
export function parentTag(tag: string): string {
  return tag.replace(/[-_]?[^-_]*$/, '');
}

/** Returns "fr" for "fr-CA". */
export function languageOf(tag: string): string {
  return tag.replace(/-.*/, '');
}

function scriptOf(tag: string): string | undefined {
  // Some engines have no Intl.Locale.
  return Intl.Locale && new Intl.Locale(tag).maximize().script;
}

const sameLanguages = new Map<string, boolean>();

/**
 * Returns whether two tags share language and script. Serbian in Latin and in
 * Cyrillic letters do not.
 */
export function isSameLanguage(a: string, b: string): boolean {
  const compare = (): boolean => languageOf(a) === languageOf(b) && scriptOf(a) === scriptOf(b);
  return cached(sameLanguages, `${a} ${b}`, compare);
}

export function isEnglish(tag: string = ''): boolean {
  return /^en(?![a-z])/i.test(tag);
}

/** Adds Unicode keywords such as "-hc-h12" to a tag. They override any that it already has. */
export function withKeywords(tag: string, keywords: string | undefined): string {
  return keywords ? tag.replace(/-u(?=-)|(?=-x-)|$/, `-u${keywords}`) : tag;
}

export function isDateFnsLocale(value: unknown): value is DateFnsLocale {
  return isRecord(value) && 'code' in (value as object);
}

/** It does not use `instanceof`, because some engines have no Intl.Locale. */
export function isIntlLocale(value: unknown): value is Intl.Locale {
  return isRecord(value) && 'baseName' in (value as object);
}
