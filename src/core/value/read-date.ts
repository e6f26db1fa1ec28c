import { type DatelineError, errorAbout } from '../base/errors.js';
import { DAY, dayOfDate, dayOfOrdinalDate, dayOfWeekDate, weekdayOf } from '../base/gregorian.js';
import { namesOf } from '../locale/names.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import { htmlDate } from './html.js';
import type { Fields } from './layouts.js';
import { createValue, impossible, unreadable, type Value } from './value.js';

/** The year before the first of Meiji, Taisho, Showa, Heisei and Reiwa. */
const ERAS: Record<string, number> = { M: 1867, T: 1911, S: 1925, H: 1988, R: 2018 };

/** The place of an English name or its abbreviation in a list, from 1. */
function readName(input: string, list: 'months' | 'weekdays', word: string): number {
  const index = namesOf(DEFAULT_LOCALE, list).findIndex((name) =>
    name.toLowerCase().startsWith(word.toLowerCase()),
  );
  if (index < 0 || word.length < 3) throw unreadable(input);
  return index + 1;
}

function ambiguous(input: string): DatelineError {
  return errorAbout(
    'ambiguous-value',
    input,
    'does not say which is the day, month and year. Read it with strptime(text, "%d/%m/%Y") or the pattern that fits.',
  );
}

function readYear(input: string, { year, shortYear, era, zone }: Fields): number {
  if (shortYear) {
    // Only mail and HTTP dates, which have an offset or its name, have a rule for the century.
    if (!zone || zone.includes('/')) throw ambiguous(input);
    return +shortYear + (+shortYear < 50 ? 2000 : 1900);
  }
  if (era && !+year!) throw unreadable(input);
  const number = +year! + (era ? ERAS[era.toUpperCase()]! : 0);
  return /\bbc\b/i.test(input) ? 1 - number : number;
}

/** The calendar date that some fields name. */
export function readDate(input: string, fields: Fields): Value {
  const { month = '1', day, week, dayOfWeek, dayOfYear, weekday } = fields;
  if (fields.firstNumber) throw ambiguous(input);
  const monthNumber = isNaN(+month) ? readName(input, 'months', month) : +month;
  const year = readYear(input, fields);
  const hasDay = day ?? dayOfWeek ?? dayOfYear;
  if (fields.hour && !hasDay) throw unreadable(input);

  let epochDay: number;
  if (week) epochDay = dayOfWeekDate(year, +week, +(dayOfWeek ?? 1));
  else if (dayOfYear) epochDay = dayOfOrdinalDate(year, +dayOfYear);
  else epochDay = dayOfDate(year, monthNumber, +(day ?? 1));
  if (weekday && (weekdayOf(epochDay) % 7) + 1 !== readName(input, 'weekdays', weekday)) {
    throw impossible(input);
  }

  let html = htmlDate(epochDay);
  if (!hasDay) html = week ? `${fields.year}-W${week}` : html?.slice(0, fields.month ? -3 : -6);
  return createValue(input, 'date', epochDay * DAY, 0, undefined, html);
}
