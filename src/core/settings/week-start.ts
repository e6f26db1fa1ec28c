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

/**
 * Returns the first day of the week for a call: the `weekStartsOn` setting, or else a `-u-fw-` extension
 * of either locale, or else the custom of the region of `formatLocale` or `locale`.
 */
export function firstDayOfWeek({ weekStartsOn, locale, formatLocale }: FormatCall): Weekday {
  const language = tagForWeeks(locale) ?? locale.tag;
  const regional = (formatLocale && tagForWeeks(formatLocale)) ?? language;
  return (
    weekStartsOn ??
    cached(firstDays, `${regional} ${language}`, (tags) => {
      const extension = /-fw-(sun|mon|tue|wed|thu|fri|sat)/.exec(tags)?.[1];
      if (!extension) return firstDayIn(regionOfTag(regional));
      return ('sunmontuewedthufrisat'.indexOf(extension) / 3) as Weekday;
    })
  );
}
