import { memoize } from '../base/cache.js';
import { evenSpaces, getIntl } from '../locale/intl.js';

/** How a language joins a day and a time, such as "{day} at {time}": what Intl puts around them. */
const joinerOf = memoize((tag: string): string => {
  const print = (options: Intl.DateTimeFormatOptions): string =>
    evenSpaces(
      getIntl('DateTimeFormat', tag, { ...options, timeZone: 'UTC' }).format(new Date(1e12)),
    );
  const joiner = print({ dateStyle: 'long', timeStyle: 'short' })
    .replace(print({ dateStyle: 'long' }), '{day}')
    .replace(print({ timeStyle: 'short' }), '{time}');
  return /\p{Nd}/u.test(joiner) ? '{day} {time}' : joiner;
});

/** "yesterday at 2:22 PM" */
export function joinDayAndTime(tag: string, day: string, time: string): string {
  return joinerOf(tag).replace(/\{\w+\}/g, (slot) => (slot === '{day}' ? day : time));
}
