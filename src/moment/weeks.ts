import { cached } from '../core/base/cache.js';
import { weekContaining } from '../core/base/gregorian.js';
import { dayInWeek, firstDayIn, regionOfTag } from '../core/locale/week.js';
import type { FormatCall } from '../core/settings/call.js';
import type { ResolvedLocale } from '../core/settings/resolve-locale.js';
import type { PlacedTime } from '../core/value/place.js';

// The regions whose first week of the year must have four days in that year, from CLDR. Elsewhere one is
// enough. test/moment/pattern.test.ts checks this list against Node's.
const FIRST_WEEK_HAS_FOUR_DAYS = `AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS
  IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA`;

const regions = new Map<string, string>();

/** Returns a day's week by the locale's rule, the year of that week, and the day's index in it from 0. */
export function localWeekOf(
  { epochDay }: PlacedTime,
  { locale, call }: { locale: ResolvedLocale; call: FormatCall },
): { year: number; week: number; day: number } {
  const region = cached(regions, locale.tag, regionOfTag);
  const day = dayInWeek(epochDay, call.weekStartsOn ?? firstDayIn(region));
  const minimalDays = FIRST_WEEK_HAS_FOUR_DAYS.includes(region) ? 4 : 1;
  return { ...weekContaining(epochDay - day + 7 - minimalDays), day };
}
