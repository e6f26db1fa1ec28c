// In Node 20, `formatToParts` ends the whole process if the pattern has the week's year ("Y") in
// place of the year ("y"). No `catch` helps. CLDR has that mistake in a few languages, such as in
// Scottish Gaelic's month and year. Intl does not show its patterns, but the two years differ
// around New Year, so this file looks for the mistake by printing those days.

import { cached } from '../../base/cache.js';
import { DAY, toEpochDay } from '../../base/gregorian.js';
import { getDateTimeFormat } from '../../locale/intl-objects.js';
import { DEFAULT_LOCALE } from '../../locale/tag.js';
import type { IntlFormat } from '../intl/format.js';

/** Of four years in a row, at least one does not begin on the first day of a week. */
const YEARS_TO_TRY = 4;

const newYears = new Map<string, [Date, number][]>();
const safeFormats = new Map<IntlFormat, boolean>();

/** Returns the days on both sides of some New Years in a calendar, each with its year's number. */
function aroundNewYears(calendar: string): [Date, number][] {
  const years = getDateTimeFormat(DEFAULT_LOCALE, { calendar, year: 'numeric' }, 'UTC');
  const yearOn = (day: number): number => parseInt(years.format(new Date(day * DAY)));
  const days: number[] = [];
  for (let last = toEpochDay(2020, 6, 1); days.length < YEARS_TO_TRY * 2; last++) {
    const year = yearOn(last);
    for (let stride = 256; stride >= 1; stride /= 2)
      if (yearOn(last + stride) === year) last += stride;
    days.push(last, last + 1);
  }
  return days.map((day) => [new Date(day * DAY), yearOn(day)]);
}

export function isSafeToSplit(format: IntlFormat): boolean {
  return cached(safeFormats, format, printsCalendarYear);
}

/** Returns whether a format prints the calendar's own year, or no year at all. */
function printsCalendarYear({ tag, options }: IntlFormat): boolean {
  if (!options.dateStyle && !options.year && !options.era) return true;
  const formatter = getDateTimeFormat(tag, { ...options, numberingSystem: 'latn' }, 'UTC');
  const { calendar } = formatter.resolvedOptions();
  return cached(newYears, calendar, aroundNewYears).every(([date, year]) => {
    const numbers = formatter.format(date).match(/\d+/g)?.map(Number) ?? [];
    if (numbers.includes(year) || numbers.includes(year % 100)) return true;
    // These calendars can write the year in letters. A week's year would be a number above 31.
    return /^(hebrew|chinese|dangi)$/.test(calendar) && numbers.every((number) => number <= 31);
  });
}
