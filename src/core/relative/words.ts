// The kit's own words for a distance, which the formatter and the live script share.

import type { ZonedTime } from '../types/formats.js';
import type { RelativeWordOptions } from '../types/relative-options.js';
import type { Distance } from './distance.js';
import { type PhraseForm, printIntlPhrase } from './intl-phrases.js';

type Options = Pick<RelativeWordOptions, 'width' | 'suffix' | 'tense' | 'numeric' | 'rounding'>;

/**
 * Returns words such as "5 minutes ago", or `undefined` if the runtime has no
 * Intl.RelativeTimeFormat.
 */
export function wordsForDistance(
  tag: string,
  distance: Distance,
  options: Options,
): string | undefined {
  const form = formOf(distance, options);
  return printIntlPhrase(tag, distance.count, distance.unit, form, options.width);
}

/** Returns whether the `t` of a wording is a calendar date, and so is whole days from the present. */
export function isCalendarDate({ precision }: ZonedTime): boolean {
  return /year|month|day/.test(precision);
}

/**
 * Returns "today" for today's calendar date, and otherwise `undefined`. The wordings of date-fns, Moment
 * and Rails need it, since those libraries have no calendar dates and would say "less than a minute".
 */
export function wordForToday(t: ZonedTime, now: ZonedTime): string | undefined {
  if (isCalendarDate(t) && t.year === now.year && t.month === now.month && t.day === now.day)
    return printIntlPhrase(t.locale, 0, 'day', 'word') ?? 'today';
}

function formOf(
  { count, unit, isPresent }: Distance,
  { suffix, tense, numeric, rounding }: Options,
): PhraseForm {
  if (isPresent) return 'word';
  // A future time keeps its "in", or it would look like a past one.
  if (suffix === false) return count > 0 && tense !== 'future' ? 'number' : 'bare';
  // Only calendar days get words: "last year" is false of 23 months ago, and
  // "yesterday" of 47 hours ago.
  const isCalendarDay = unit === 'day' && (rounding ?? 'calendar') === 'calendar';
  return isCalendarDay && numeric !== 'always' ? 'word' : 'number';
}
