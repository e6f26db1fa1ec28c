// CLDR's first day of the week, by region. Only some engines have it in Intl.Locale, and a server and a
// browser must agree. test/core/reference/date-settings.test.ts checks these lists against Node's.

import { mod, weekdayOf } from '../base/gregorian.js';
import type { Weekday } from '../types/values.js';

const STARTS_ON_FRIDAY = 'MV';
const STARTS_ON_SATURDAY = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';
const STARTS_ON_SUNDAY =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';

/** Returns the region of a tag, or the likeliest one for its language: "DE" for "de". */
export function regionOfTag(tag: string): string {
  // Some engines have no Intl.Locale.
  const region = Intl.Locale ? new Intl.Locale(tag).maximize().region : /[A-Z]{2}/.exec(tag)?.[0];
  return region ?? 'US';
}

export function firstDayIn(region: string): Weekday {
  if (STARTS_ON_SUNDAY.includes(region)) return 0;
  if (STARTS_ON_SATURDAY.includes(region)) return 6;
  return region === STARTS_ON_FRIDAY ? 5 : 1;
}

/** Returns how many days into its week a day is, from 0 to 6. */
export function dayInWeek(epochDay: number, weekStartsOn: number): number {
  return mod(weekdayOf(epochDay) - weekStartsOn, 7);
}
