// CLDR's week data, by region. Only some engines have it in Intl.Locale, and a server and a browser
// must agree. test/moment/pattern.test.ts checks these lists against Node's.

import { cached } from '../core/base/cache.js';
import { mod, weekContaining, weekdayOf } from '../core/base/gregorian.js';

const STARTS_ON_FRIDAY = 'MV';
const STARTS_ON_SATURDAY = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';
const STARTS_ON_SUNDAY = `AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH
  MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW`;
const FIRST_WEEK_HAS_FOUR_DAYS = `AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS
  IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA`;

interface WeekRule {
  /** 1 for Monday to 7 for Sunday. */
  firstDay: number;
  /** How many days of the new year its first week must have. */
  minimalDays: number;
}

const rules = new Map<string, WeekRule>();

function findRule(tag: string): WeekRule {
  const region =
    (Intl.Locale ? new Intl.Locale(tag).maximize().region : /-([A-Z]{2})\b/.exec(tag)?.[1]) ?? 'US';
  const fromFriday = [STARTS_ON_FRIDAY, STARTS_ON_SATURDAY, STARTS_ON_SUNDAY].findIndex((list) =>
    list.includes(region),
  );
  return {
    firstDay: fromFriday < 0 ? 1 : 5 + fromFriday,
    minimalDays: FIRST_WEEK_HAS_FOUR_DAYS.includes(region) ? 4 : 1,
  };
}

/**
 * Returns a day's week by a locale's rule, the year of that week, and the day's index in it from 0.
 */
export function localWeekOf(
  epochDay: number,
  tag: string,
): { year: number; week: number; day: number } {
  const { firstDay, minimalDays } = cached(rules, tag, findRule);
  const day = mod(weekdayOf(epochDay) - firstDay, 7);
  return { ...weekContaining(epochDay - day + 7 - minimalDays), day };
}
