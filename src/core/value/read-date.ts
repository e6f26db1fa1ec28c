import { ambiguousValue, invalidValue } from '../base/errors.js';
import { DAY, dayOfDate, dayOfOrdinalDate, dayOfWeekDate, weekdayOf } from '../base/gregorian.js';
import { namesOf } from '../locale/names.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import type { FormatCall } from '../settings/call.js';
import { dateValue } from './from-fields.js';
import type { Fields } from './layouts.js';
import { refuseYearOfLanguage } from './other-calendars.js';
import { saysBc } from './tidy.js';
import { unreadableError, type Value } from './value.js';

/** The year before the first of Meiji, Taisho, Showa, Heisei and Reiwa. */
const ERAS: Record<string, number> = { M: 1867, T: 1911, S: 1925, H: 1988, R: 2018 };

/** Returns the number, from 1, of an English month or weekday that may be abbreviated. */
function readName(input: string, list: 'months' | 'weekdays', word: string): number {
  const index = namesOf(DEFAULT_LOCALE, list).findIndex((name) =>
    name.toLowerCase().startsWith(word.toLowerCase()),
  );
  if (index < 0 || word.length < 3) throw unreadableError(input);
  return index + 1;
}

/**
 * Decides which of two numbers is the day: by `inputDateOrder`, or else because only one can be.
 */
function readDayAndMonth(call: FormatCall, input: string, first: string, second: string): Fields {
  const order = call.inputDateOrder;
  if (!order && +first !== +second && +first <= 12 && +second <= 12 && +first && +second) {
    throw ambiguousValue(
      input,
      'does not say which is the day, month and year. Set inputDateOrder to "DMY" or "MDY", or read it with strptime().',
    );
  }
  const isDayFirst = order ? order === 'DMY' : +first > 12;
  return isDayFirst ? { day: first, month: second } : { month: first, day: second };
}

function readYear(input: string, { year, shortYear, era, zone, firstNumber }: Fields): number {
  if (shortYear) {
    // Only mail and HTTP dates have a rule for the century. They name their month and their offset.
    if (zone && !zone.includes('/') && !firstNumber)
      return +shortYear + (+shortYear < 50 ? 2000 : 1900);
    throw ambiguousValue(
      input,
      'does not say which is the year, or its century. Give four digits, or read it with strptime().',
    );
  }
  if (era && !+year!) throw unreadableError(input);
  const number = +year! + (era ? ERAS[era.toUpperCase()]! : 0);
  return saysBc(input) ? 1 - number : number;
}

/** Throws if a weekday, from 1 for Monday, is not that of the date beside it. */
export function checkWeekday(input: string, epochDay: number, weekday: number): void {
  if (isNaN(epochDay) || weekdayOf(epochDay) === weekday) return;
  const actual = namesOf(DEFAULT_LOCALE, 'weekdays')[weekdayOf(epochDay) % 7];
  throw invalidValue(
    input,
    `is not a date or time that exists: that day is a ${actual}. Correct the weekday or the date.`,
  );
}

/** Returns the calendar date that some fields name. */
export function readDate(call: FormatCall, input: string, fields: Fields): Value {
  const { firstNumber, secondNumber, week, dayOfWeek, dayOfYear, weekday } = fields;
  const year = readYear(input, fields);
  const { month, day } = firstNumber
    ? readDayAndMonth(call, input, firstNumber, secondNumber!)
    : fields;
  const monthNumber = month && isNaN(+month) ? readName(input, 'months', month) : +(month ?? 1);
  const givenDay = day ?? dayOfWeek ?? dayOfYear;
  if (fields.hour && !givenDay) throw unreadableError(input);

  let epochDay: number;
  if (week) epochDay = dayOfWeekDate(year, +week, +(dayOfWeek ?? 1));
  else if (dayOfYear) epochDay = dayOfOrdinalDate(year, +dayOfYear);
  else epochDay = dayOfDate(year, monthNumber, +(day ?? 1));
  // Another calendar has other months and weekdays, so its year is the fault to report.
  if (weekday || isNaN(epochDay))
    refuseYearOfLanguage(call.locale.tag, input, dayOfDate(year, 1, 1) * DAY);
  if (weekday) {
    const daysFromSunday = readName(input, 'weekdays', weekday) - 1;
    checkWeekday(input, epochDay, daysFromSunday || 7);
  }

  if (givenDay) return dateValue(input, epochDay);
  if (week) return { ...dateValue(input, epochDay), html: `${fields.year}-W${week}` };
  return dateValue(input, epochDay, month ? 'month' : 'year');
}
