// The kit's own words, which the formatter and the live script share. Each function gives nothing where
// the runtime has no Intl.RelativeTimeFormat.

import type { RelativeWordOptions } from '../types/relative-options.js';
import type { Distance } from './distance.js';
import { type PhraseForm, printIntlPhrase } from './intl-phrases.js';

type Options = Pick<RelativeWordOptions, 'width' | 'suffix' | 'tense' | 'numeric' | 'rounding'>;

/** "5 minutes ago" */
export function wordsForDistance(
  tag: string,
  distance: Distance,
  options: Options,
): string | undefined {
  const form = formOf(distance, options);
  return printIntlPhrase(tag, distance.count, distance.unit, form, options.width);
}

function formOf(
  { count, unit, isPresent }: Distance,
  { suffix, tense, numeric, rounding }: Options,
): PhraseForm {
  if (isPresent) return 'word';
  // Without its "in", a time ahead would pass for one behind.
  if (suffix === false) return count > 0 && tense !== 'future' ? 'number' : 'bare';
  // "last year" would be false of 23 months ago, and "yesterday" of some elapsed days.
  const isCalendarDay = unit === 'day' && (rounding ?? 'calendar') === 'calendar';
  return isCalendarDay && numeric !== 'always' ? 'word' : 'number';
}
