import { memoize } from '../base/cache.js';
import { withFormat } from '../format/pick.js';
import { label, printValue } from '../format/print.js';
import { evenSpaces, getIntl } from '../locale/intl.js';
import { namesOf } from '../locale/names.js';
import { type Job, languageFor } from '../settings/job.js';
import type { Shown } from '../types.js';
import { place } from '../value/place.js';
import type { Value } from '../value/value.js';
import {
  type CalendarOptions,
  nextMidnight,
  nextWordingCheck,
  presentFor,
  printWording,
} from './present.js';
import { printWords } from './words.js';

/** How a language joins a day and a time, such as "{day} at {time}": what Intl puts around them. */
const joinerOf = memoize((tag: string): string => {
  const print = (options: Intl.DateTimeFormatOptions): string =>
    evenSpaces(
      getIntl(Intl.DateTimeFormat, tag, { ...options, timeZone: 'UTC' }).format(new Date(1e12)),
    );
  const joiner = print({ dateStyle: 'long', timeStyle: 'short' })
    .replace(print({ dateStyle: 'long' }), '{day}')
    .replace(print({ timeStyle: 'short' }), '{time}');
  return /\p{Nd}/u.test(joiner) ? '{day} {time}' : joiner;
});

export function showCalendar(job: Job<CalendarOptions>, value: Value): Shown {
  const printDate = (): string => printValue(job, 'date', value, job.options.format);
  if (job.scope.clockless) return { text: printDate() };

  return withFormat(job, 'time', undefined, (timeFormat) => {
    // The day must be that of the time beside it, also when the time format is pinned to a zone.
    const isDate = value.kind === 'date';
    const time = place(job, value, isDate ? undefined : timeFormat.timeZone);
    const now = presentFor(job, time);
    const from = now.epochMilliseconds;
    const until = nextMidnight(now);

    const worded = printWording(job, time, now);
    if (worded !== undefined) {
      return {
        text: label(worded, time),
        from,
        until: Math.min(until, nextWordingCheck(time, now)),
      };
    }
    const days = time.epochDay - now.epochDay;
    if (days > 1 || days < -6) return { text: printDate(), from, until };

    const { tag } = languageFor(job);
    const day =
      days < -1 ? namesOf(tag, 'weekdays')[time.weekday % 7]! : printWords(tag, days, 'day', true);
    const text = isDate
      ? day
      : joinerOf(tag).replace(/\{\w+\}/g, (slot) =>
          slot === '{day}' ? day : timeFormat.print(time, job),
        );
    return { text: label(capitalize(text, tag), time), from, until };
  });
}

function capitalize(text: string, tag: string): string {
  // Georgian has capitals, but does not start a sentence with one.
  return text.replace(/^\P{Script=Georgian}/u, (letter) => letter.toLocaleUpperCase(tag));
}
