import { memoize } from '../base/cache.js';

export const DEFAULT_LOCALE = 'en-US';

const check = memoize((tag: string): string => {
  if (tag === DEFAULT_LOCALE) return tag;
  try {
    // Left to itself, Intl would fall back to the host's locale.
    return Intl.DateTimeFormat.supportedLocalesOf(tag.replace(/_/g, '-'))[0] ?? DEFAULT_LOCALE;
  } catch {
    return '';
  }
});

/** The tag to give to Intl: en-US for one that it lacks, and "" for a malformed one. */
export function toIntlTag(tag: unknown): string {
  return typeof tag === 'string' && tag.length <= 256 ? check(tag) : '';
}

/** "fr" for "fr-CA". */
export function languageOf(tag: string): string {
  return tag.replace(/-.*/, '');
}
