import { cached } from '../base/cache.js';
import { toIntlTag } from '../locale/tag.js';
import { firstDayIn, regionOfTag } from '../locale/week.js';
import type { Weekday } from '../types/values.js';
import type { FormatCall } from './call.js';
import type { ResolvedLocale } from './resolve-locale.js';

const firstDays = new Map<string, Weekday>();

/**
 * Returns a locale's tag even if Intl has no words for it. A server may have a language that the browser
 * lacks, and the two must still agree on the week.
 */
function tagForWeeks({ supportedTag, name }: ResolvedLocale): string | undefined {
  return supportedTag ?? (toIntlTag(name) ? name!.replaceAll('_', '-') : undefined);
}

/** Returns a tag's `-u-` keywords, such as "-u-fw-mon". A private `-x-` section has none. */
function keywordsOf(tag: string): string {
  return /-u(-\w\w+)+/.exec(tag.toLowerCase().replace(/-x-.*/, ''))?.[0] ?? '';
}

/**
 * Follows CLDR's order of overrides: `fw`, `rg`, the ISO calendar, the region, `sd`, and the likeliest
 * region. `fw` and the calendar count in either tag, and the region is always that of the `regional` one.
 */
function firstDayForTags(language: string, regional: string): Weekday {
  return cached(firstDays, `${regional} ${language}`, () => {
    const keywords = keywordsOf(regional);
    const inEither = keywords + keywordsOf(language);
    const day = /-fw-(sun|mon|tue|wed|thu|fri|sat)/.exec(inEither)?.[1];
    if (day) return ('sun|mon|tue|wed|thu|fri|sat'.indexOf(day) / 4) as Weekday;
    let override = /-rg-([a-z]{2})/.exec(keywords)?.[1];
    if (!override && inEither.includes('-ca-iso8601')) return 1;
    const hasRegion = /^\w+(-\w{4})?-\w\w\d?\b/.test(regional);
    if (!hasRegion) override ??= /-sd-([a-z]{2})/.exec(keywords)?.[1];
    return firstDayIn(override?.toUpperCase() ?? regionOfTag(regional));
  });
}

/** Returns the first day of the week for a call: the `weekStartsOn` setting, or else its locales'. */
export function firstDayOfWeek({ weekStartsOn, locale, formatLocale }: FormatCall): Weekday {
  const language = tagForWeeks(locale) ?? locale.tag;
  return (
    weekStartsOn ??
    firstDayForTags(language, (formatLocale && tagForWeeks(formatLocale)) ?? language)
  );
}
