import { errorAbout } from '../base/errors.js';
import { dayOfDate, dayOfOrdinalDate, dayOfWeekDate, weekdayOf } from '../base/gregorian.js';
import { namesOf } from '../locale/names.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import { htmlDate } from './html.js';

export interface WrittenDate {
  /** NaN for a date that does not exist. */
  epochDay: number;
  html: string | undefined;
  /** False for a year, a month or a week. */
  hasDay: boolean;
}

// The letters name what each group holds: Year, year in two digits, Month, Day, ISO Week, its
// weekday (U), day of the year (J) and Japanese Era.
const LAYOUTS: [RegExp, string][] = [
  [/^([+-]?\d{4,6})([-/. ])(\d\d?|[a-z]+)\2(\d\d?)$/, 'Y MD'],
  [/^(\d{4})(\d\d)(\d\d)$/, 'YMD'],
  [/^(\d{4})(?:[-/](\d\d))?$/, 'YM'],
  [/^(\d{4})-?(\d{3})$/, 'YJ'],
  [/^(\d{4})-?w(\d\d)(?:-?(\d))?$/, 'YWU'],
  [/^(\d\d?)[-/ ]?([a-z]+)[-/ ]?(-?\d{4,6})$/, 'DMY'],
  [/^([a-z]+)[- ](?:(\d\d?)[- ])?(-?\d{4,6})$/, 'MDY'],
  [/^(\d\d?)[- ]([a-z]+)[- ](\d\d)$/, 'DMy'],
  [/^([mtshr])(\d\d?)\.(\d\d?)\.(\d\d?)$/, 'EYMD'],
];

/** The year before the first of Meiji, Taisho, Showa, Heisei and Reiwa. */
const ERAS: Record<string, number> = { m: 1867, t: 1911, s: 1925, h: 1988, r: 2018 };

/** The place of an English name or its abbreviation in a list, from 1; 0 if it is none. */
function findName(list: 'months' | 'weekdays', word: string = ''): number {
  const matches = (name: string): boolean => word.length > 2 && name.toLowerCase().startsWith(word);
  return namesOf(DEFAULT_LOCALE, list).findIndex(matches) + 1;
}

/**
 * Reads the date part of tidied text. Only mail and HTTP dates, which have a zone, have a rule for
 * two-digit years.
 */
export function readDate(
  input: unknown,
  text: string,
  { hasZone, isBC }: { hasZone?: boolean; isBC?: boolean },
): WrittenDate | undefined {
  const weekday = /^[a-z]+ /.test(text) ? findName('weekdays', text.split(' ')[0]) : 0;
  if (weekday) text = text.replace(/\w+ /, '');

  const [layout, letters = ''] = LAYOUTS.find(([candidate]) => candidate.test(text)) ?? [];
  const groups = layout?.exec(text);
  const [Y, y, M, D, W, U, J, E] = [...'YyMDWUJE'].map((letter) =>
    letters.includes(letter) ? groups![letters.indexOf(letter) + 1] : undefined,
  );
  const month = M ? +M || findName('months', M) : 1;
  if (/^\d\d?([-/.] ?)\d\d?\1(\d\d){1,2}$/.test(text) || (y && month && !hasZone)) {
    throw errorAbout(
      'ambiguous-value',
      input,
      'does not say which is the day, month and year. Read it with strptime(text, "%d/%m/%Y") or the pattern that fits.',
    );
  }
  if (!layout || (!month && isNaN(+M!)) || (E && !+Y!)) return;

  let year = y ? +y + (+y < 50 ? 2000 : 1900) : +Y! + (E ? ERAS[E]! : 0);
  if (isBC) year = 1 - year;
  let epochDay = W
    ? dayOfWeekDate(year, +W, +(U ?? 1))
    : J
      ? dayOfOrdinalDate(year, +J)
      : dayOfDate(year, month, +(D ?? 1));
  if (weekday && (weekdayOf(epochDay) % 7) + 1 !== weekday) epochDay = NaN;

  const hasDay = !!(D ?? U ?? J);
  const date = htmlDate(epochDay);
  return { epochDay, hasDay, html: hasDay ? date : W ? `${Y}-W${W}` : date?.slice(0, M ? -3 : -6) };
}
