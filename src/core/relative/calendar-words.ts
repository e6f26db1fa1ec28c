import { cached } from '../base/cache.js';
import { DAY } from '../base/gregorian.js';
import { getDateTimeFormat, getIntl, normalizeSpaces } from '../locale/intl-objects.js';
import { languageOf } from '../locale/tag.js';
import type { Comparison } from './comparison.js';
import { printIntlPhrase } from './intl-phrases.js';

const COMMA = '{day}, {time}';

/**
 * CLDR's pattern for a relative day, which Intl does not offer, in languages whose usual joining
 * word means "on" a date and cannot follow "today".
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

/** How a language joins a day and a time, such as "{day} at {time}": what Intl puts around them. */
function findJoiner(tag: string): string {
  const print = (options: Intl.DateTimeFormatOptions): string =>
    normalizeSpaces(
      getIntl('DateTimeFormat', tag, { ...options, timeZone: 'UTC' }).format(new Date(1e12)),
    );
  const joiner = print({ dateStyle: 'long', timeStyle: 'short' })
    .replace(print({ dateStyle: 'long' }), '{day}')
    .replace(print({ timeStyle: 'short' }), '{time}');
  return /\p{Nd}/u.test(joiner) ? '{day} {time}' : joiner;
}

/** The words on each side of the time in "yesterday at 2:22 PM", and those before it at one o'clock. */
export function wordsAroundTime(
  tag: string,
  day: string,
): { before: [usual: string, atOne: string]; after: string } {
  const language = languageOf(tag);
  const joiner = RELATIVE_JOINERS[language] ?? cached(joiners, tag, findJoiner);
  const [usual, after = ''] = joiner.replace('{day}', day).split('{time}');
  // "a las" and "a les" are plural, and so wrong for one o'clock. CLDR's relative pattern has no such word.
  return { before: [usual!, /^(es|ast|ca)$/.test(language) ? `${day}, ` : usual!], after };
}

/** From six days ago to tomorrow. A year or a month has no day to name. */
export function isNearby({ time, now }: Comparison): boolean {
  const days = time.epochDay - now.epochDay;
  return days <= 1 && days >= -6 && !time.value.part;
}

const weekdays = new Map<string, string>();

/** "yesterday" or "Friday", for a day that is nearby. */
export function wordForDay(tag: string, { time, now }: Comparison): string | undefined {
  const days = time.epochDay - now.epochDay;
  if (days >= -1) return printIntlPhrase(tag, days, 'day', 'word');
  return cached(weekdays, `${time.weekday}${tag}`, () =>
    normalizeSpaces(
      getDateTimeFormat(tag, { weekday: 'long', calendar: 'gregory' }, 'UTC').format(
        new Date(time.epochDay * DAY),
      ),
    ),
  );
}
