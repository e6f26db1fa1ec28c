// Puts together the words of calendar time, such as "Yesterday at 2:22 PM". The formatter and the live
// script both do that here, and each brings its own way to print a format.

import { cached } from '../base/cache.js';
import { DAY } from '../base/gregorian.js';
import type { WordsBeforeTime } from '../locale/grammar.js';
import { getDateTimeFormat } from '../locale/intl-objects.js';
import { normalizeSpaces } from '../locale/runtime-faults.js';
import { languageOf } from '../locale/tag.js';
import type { CalendarWordOptions } from '../types/relative-options.js';
import type { PlacedTime } from '../value/place.js';
import type { Value } from '../value/value.js';
import type { Comparison } from './comparison.js';
import { printIntlPhrase } from './intl-phrases.js';

/** How to print the pieces. `Text` is `Printed` in the formatter, and a string in the live script. */
export interface CalendarPrinter<Text> {
  /** Prints the value in the `format` option, for a day that is too far away to have a word. */
  date: () => Text;
  word: (word: string) => Text;
  /** Prints the time of day between some words. It is `undefined` if only the day is shown. */
  timeBetween: ((before: WordsBeforeTime, after: string) => Text) | undefined;
  capitalize: (text: Text, tag: string) => Text;
}

/** Returns whether the word for the day is followed by a time. */
export function showsTimeOfDay(
  { dayOnly }: Pick<CalendarWordOptions, 'dayOnly'>,
  value: Value,
): boolean {
  return !dayOnly && value.kind !== 'date';
}

/** Returns `undefined` if the text needs Intl.RelativeTimeFormat and the runtime has none. */
export function printCalendarWords<Text>(
  tag: string,
  { time, now }: Comparison,
  { capitalize, separator }: Pick<CalendarWordOptions, 'capitalize' | 'separator'>,
  printer: CalendarPrinter<Text>,
): Text | undefined {
  const days = time.epochDay - now.epochDay;
  // Words cover the days from six days ago to tomorrow. A bare year or month has no day to name.
  if (days > 1 || days < -6 || time.value.partial) return printer.date();
  const day = days >= -1 ? printIntlPhrase(tag, days, 'day', 'word') : printWeekday(tag, time);
  if (!day) return;
  const text = printer.timeBetween?.(...wordsAroundTime(tag, day, separator)) ?? printer.word(day);
  return capitalize === false ? text : printer.capitalize(text, tag);
}

const weekdays = new Map<string, string>();

function printWeekday(tag: string, { weekday, epochDay }: PlacedTime): string {
  return cached(weekdays, `${weekday}${tag}`, () => {
    const formatter = getDateTimeFormat(tag, { weekday: 'long', calendar: 'gregory' }, 'UTC');
    return normalizeSpaces(formatter.format(new Date(epochDay * DAY)));
  });
}

const COMMA = '{day}, {time}';

/**
 * In these languages, the word that joins a date and a time means "on" and cannot follow "today".
 * CLDR has another pattern for a relative day, which Intl does not offer.
 */
const RELATIVE_JOINERS: Record<string, string> = {
  as: '{day} {time}',
  bn: '{day} {time}',
  brx: COMMA,
  doi: COMMA,
  hi: COMMA,
  kn: '{day} {time} ಸಮಯಕ್ಕೆ',
  ks: COMMA,
  mai: COMMA,
  mni: COMMA,
  mr: COMMA,
  or: COMMA,
  sa: COMMA,
  ta: COMMA,
};

const joiners = new Map<string, string>();

/**
 * Finds how a language joins a day and a time, such as "{day} at {time}", from one of Intl's texts.
 */
function findJoiner(tag: string): string {
  const print = (options: Intl.DateTimeFormatOptions): string =>
    normalizeSpaces(getDateTimeFormat(tag, options, 'UTC').format(new Date(1e12)));
  const joiner = print({ dateStyle: 'long', timeStyle: 'short' })
    .replace(print({ dateStyle: 'long' }), '{day}')
    .replace(print({ timeStyle: 'short' }), '{time}');
  return /\p{Nd}/u.test(joiner) ? '{day} {time}' : joiner;
}

/** Returns the words on each side of the time in "yesterday at 2:22 PM". */
function wordsAroundTime(
  tag: string,
  day: string,
  separator: string | undefined,
): [before: WordsBeforeTime, after: string] {
  if (separator != null) return [[day + separator], ''];
  const language = languageOf(tag);
  const joiner = RELATIVE_JOINERS[language] ?? cached(joiners, tag, findJoiner);
  const [before = '', after = ''] = joiner.replace('{day}', day).split('{time}');
  // Spanish "a las" and Catalan "a les" are plural, and so wrong before one o'clock. There the kit uses
  // CLDR's pattern for a relative day, which has a comma.
  if (/^(es|ast|ca)$/.test(language)) return [[before, `${day}, `, 1], after];
  // Ukrainian "о" becomes "об" before a vowel, and of the hours only eleven starts with one.
  if (language === 'uk') return [[before, before.replace(/о $/, 'об '), 11], after];
  return [[before], after];
}
