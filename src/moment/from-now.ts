import { AVERAGE_MONTH, DAY, HOUR, MINUTE, SECOND } from '../core/base/gregorian.js';
import type { Length } from '../core/duration/length.js';
import { lengthBetween } from '../core/duration/span.js';
import { isEnglish } from '../core/locale/tag.js';
import { timeAhead } from '../core/relative/comparison.js';
import { printIntlPhrase } from '../core/relative/intl-phrases.js';
import { wordForToday } from '../core/relative/words.js';
import type { ZonedTime } from '../core/types/formats.js';
import type { RelativeOptions, Unit } from '../core/types/relative-options.js';
import { sourceOf } from './source.js';

const DAYS_IN_MONTH = AVERAGE_MONTH / DAY;

/**
 * Returns the unit and the count as Moment chooses them: the first whose rounded
 * count is under its limit.
 */
function countInUnit(length: Length): [Unit, number] {
  // Whole months are counted by the calendar, and then taken to be of the average length.
  const wholeMonths = length.monthsIn(length.milliseconds);
  const rest = length.milliseconds - length.lengthOfMonths(wholeMonths);
  const milliseconds = Math.round(wholeMonths * DAYS_IN_MONTH) * DAY + rest;
  const months = wholeMonths + rest / DAY / DAYS_IN_MONTH;
  const choices: [Unit, count: number, limit: number][] = [
    ['second', milliseconds / SECOND, 45],
    ['minute', milliseconds / MINUTE, 45],
    ['hour', milliseconds / HOUR, 22],
    ['day', milliseconds / DAY, 26],
    ['month', months, 11],
    ['year', months / 12, Infinity],
  ];
  const [unit, count] = choices.find(([, each, limit]) => Math.round(each) < limit)!;
  return [unit, Math.round(count)];
}

function inEnglish(unit: Unit, count: number): string {
  if (unit === 'second') return 'a few seconds';
  if (count > 1) return `${count} ${unit}s`;
  return unit === 'hour' ? 'an hour' : `a ${unit}`;
}

/**
 * Moment's `fromNow`, as the `wording` of relative time: its cut-offs, in its English or in Intl's words
 * for other languages. `suffix={false}` is `fromNow(true)`. A calendar date counts in whole days.
 *
 * @example
 * <DateProvider now="2013-11-03T19:23Z">
 *   <RelativeTime value="2013-11-03T19:22Z" wording={fromNow} />
 * </DateProvider>
 * // → "a minute ago"
 */
export function fromNow(t: ZonedTime, now: ZonedTime): string | undefined {
  const { time, call } = sourceOf(t);
  const present = sourceOf(now).time;
  const { suffix, tense, width }: RelativeOptions = call.options;
  const isDate = time.value.kind === 'date';
  const ahead = timeAhead({ time, now: present });
  const today = wordForToday(t, now);
  if (today) return today;

  const [from, to] = ahead > 0 ? [present, time] : [time, present];
  const [unit, count] = countInUnit(lengthBetween(from, to, isDate ? 'dates' : 'times'));
  const isFuture = ahead > 0 || tense === 'future';
  if (isEnglish(t.locale)) {
    const phrase = inEnglish(unit, count);
    return suffix === false ? phrase : isFuture ? `in ${phrase}` : `${phrase} ago`;
  }
  if (suffix === false) return printIntlPhrase(t.locale, count, unit, 'bare', width);
  // Intl has no "a few seconds".
  if (unit === 'second') return printIntlPhrase(t.locale, 0, unit, 'word', width);
  return printIntlPhrase(t.locale, isFuture ? count : -count, unit, 'number', width);
}
