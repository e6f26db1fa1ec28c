import { cached } from '../base/cache.js';
import type { Names } from '../types/locales.js';
import { partOf } from './intl-objects.js';
import { normalizeIntlText } from './runtime-faults.js';

export type NameList = keyof Names;

export const NAME_COUNTS: Record<NameList, number> = {
  months: 12,
  shortMonths: 12,
  weekdays: 7,
  shortWeekdays: 7,
  dayPeriods: 2,
};

/**
 * Asks Intl for a list of names. With `inDate`, months have the form that they take beside a day.
 */
function askIntl(tag: string, list: NameList, inDate: boolean): string[] {
  const count = NAME_COUNTS[list];
  const width = list.startsWith('short') ? 'short' : 'long';
  const part = count === 12 ? 'month' : count === 7 ? 'weekday' : 'dayPeriod';
  // Greek shows the standalone form of a month only beside a year.
  const besideYear = list === 'months' && !inDate && tag.startsWith('el');
  const formatter = new Intl.DateTimeFormat(tag, {
    // Thai and Persian default to other calendars.
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
    ...(count === 2 ? { hour: 'numeric', hourCycle: 'h12' } : { [part]: width }),
    ...(inDate && { day: 'numeric' }),
    ...(besideYear && { year: 'numeric' }),
  });
  return Array.from({ length: count }, (_, index) => {
    // 2023 starts on a Sunday. Chinese has its plain words for AM and PM at 9:00 and 15:00.
    const date = new Date(
      count === 12 ? Date.UTC(2023, index) : Date.UTC(2023, 0, 1 + index, index ? 15 : 9),
    );
    const name =
      inDate || besideYear || count === 2 ? partOf(formatter, date, part) : formatter.format(date);
    // Some languages write a month as a bare number in a date or in short form.
    // A name is used instead.
    if (/^[\d.]*$/.test(name) && (inDate || list === 'shortMonths')) {
      return namesOf(tag, inDate ? 'shortMonths' : 'months')[index]!;
    }
    return normalizeIntlText(name, tag);
  });
}

/**
 * Where a month's name stands. Many languages inflect it in a date: Russian has "ноябрь" alone and
 * "3 ноября". Catalan adds "de", which is right only directly after the day, as in "22 de gener".
 */
export type MonthForm = 'alone' | 'inDate' | 'afterDay';

const PREPOSITION = /^(d[ae] |d’)/;

const nameLists = new Map<string, Record<MonthForm, Partial<Record<NameList, string[]>>>>();

/** Returns a locale's own names for months, weekdays or the halves of the day. */
export function namesOf(tag: string, list: NameList, form: MonthForm = 'alone'): string[] {
  const lists = cached(nameLists, tag, () => ({ alone: {}, inDate: {}, afterDay: {} }));
  return (lists[form][list] ??= askIntl(tag, list, form !== 'alone').map((name) =>
    form === 'afterDay' || NAME_COUNTS[list] !== 12 ? name : name.replace(PREPOSITION, ''),
  ));
}
