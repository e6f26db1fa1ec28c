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

/** Returns the start of a `-u-` keyword's value. A private `-x-` section has no keywords. */
function keyword(tag: string, pattern: string): string | undefined {
  const section = /-u(-\w\w+)+/.exec(tag.toLowerCase().split('-x-')[0]!)?.[0];
  return section?.match(`-${pattern}`)?.[1];
}

/**
 * Follows CLDR's order of overrides: `fw`, `rg`, the ISO calendar, the region, `sd`, and the likeliest
 * region. `fw` and the calendar count in either tag, and the region is always that of the `regional` one.
 */
function firstDayForTags(language: string, regional: string): Weekday {
  return cached(firstDays, `${regional} ${language}`, () => {
    const inEither = (pattern: string): string | undefined =>
      keyword(regional, pattern) ?? keyword(language, pattern);
    const day = inEither('fw-(sun|mon|tue|wed|thu|fri|sat)');
    if (day) return ('sunmontuewedthufrisat'.indexOf(day) / 3) as Weekday;
    const override = keyword(regional, 'rg-([a-z]{2})');
    if (!override && inEither('ca-(iso8601)')) return 1;
    const hasRegion = /^\w+(-\w{4})?-\w\w\d?\b/.test(regional);
    const region = override ?? (hasRegion ? undefined : keyword(regional, 'sd-([a-z]{2})'));
    return firstDayIn(region?.toUpperCase() ?? regionOfTag(regional));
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
