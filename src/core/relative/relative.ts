import type { Duration } from '../duration/units.js';
import { printValue } from '../format/print.js';
import { choose } from '../settings/choose.js';
import { type Job, languageFor } from '../settings/job.js';
import type { Shown } from '../types.js';
import { place } from '../value/place.js';
import type { Value } from '../value/value.js';
import { measure } from './distance.js';
import {
  type CalendarOptions,
  nextMidnight,
  nextWordingCheck,
  presentFor,
  printWording,
} from './present.js';
import { checkThreshold } from './threshold.js';
import { printWords } from './words.js';

/**
 * The options of `<RelativeTime>`, `useRelativeTime` and `formatter.relative`.
 *
 * @example
 * const options: RelativeOptions = { width: 'short', threshold: { days: 7 } };
 */
export interface RelativeOptions extends CalendarOptions {
  /** `5 minutes ago` (the default), `5 min. ago` or `5m ago`. */
  width?: 'long' | 'short' | 'narrow' | undefined;
  /** `"always"` gives `1 day ago` for `yesterday`. Default: `"auto"`. */
  numeric?: 'auto' | 'always' | undefined;
  /** `"second"` counts the seconds of the first minute, which is otherwise `now`. */
  precision?: 'minute' | 'second' | undefined;
  /** From this distance on, past or future, the date is shown, in `format`. */
  threshold?: Duration | undefined;
}

export function showRelative(job: Job<RelativeOptions>, value: Value): Shown {
  const { format, threshold } = job.options;
  if (job.scope.clockless) return { text: printValue(job, 'date', value, format) };

  const time = place(job, value);
  const now = presentFor(job, time);
  const showsSeconds = choose(job, 'precision', ['minute', 'second']) === 'second';
  const { count, unit, until = Infinity } = measure(time, now, showsSeconds);
  const limit = threshold == null ? undefined : checkThreshold(job, threshold, time, now);
  let nextChange = Math.min(until, limit?.until ?? Infinity, nextMidnight(now));

  let text = limit?.isReached ? printValue(job, 'date', value, format) : undefined;
  if (text === undefined && job.options.wording) {
    text = printWording(job, time, now);
    nextChange = Math.min(nextChange, nextWordingCheck(time, now, showsSeconds));
  }
  // "last year" would be false of 23 months ago, so only days and the present get a word.
  const asWord =
    !count || (unit === 'day' && choose(job, 'numeric', ['auto', 'always']) === 'auto');
  const width = choose(job, 'width', ['long', 'short', 'narrow']);
  text ??= printWords(languageFor(job).tag, count, unit, asWord, width);
  return { text, from: now.epochMilliseconds, until: nextChange };
}
