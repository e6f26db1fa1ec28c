import { memoize } from '../base/cache.js';
import { withFormat } from '../format/compile.js';
import { label, printValue } from '../format/print.js';
import { evenSpaces, getIntl } from '../locale/intl.js';
import { namesOf } from '../locale/names.js';
import {
  type CalendarOptions,
  type LiveOption,
  nextMidnight,
  nextWordingCheck,
  presentFor,
  printWording,
} from '../relative/present.js';
import { printWords } from '../relative/words.js';
import { type FormatCall, localeFor, withErrorReporting } from '../settings/call.js';
import { checkedInUse, FORMAT_OPTIONS, type OptionChecks } from '../settings/options.js';
import { place } from '../value/place.js';
import { readValue } from '../value/read.js';
import type { Value } from '../value/value.js';
import { withAttributes } from './attributes.js';
import type { FormattedText, TextFunction } from './formatted-text.js';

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

export const CALENDAR_OPTIONS: OptionChecks<CalendarOptions & LiveOption> = {
  ...FORMAT_OPTIONS,
  format: checkedInUse,
  wording: checkedInUse,
  live: checkedInUse,
};

export const formatCalendar: TextFunction<CalendarOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (call) => {
    const value = readValue(call, input);
    return withAttributes(call, value, printCalendar(call, value));
  });

export function printCalendar(call: FormatCall<CalendarOptions>, value: Value): FormattedText {
  const printDate = (): string => printValue(call, 'date', value, call.options.format);
  if (call.settings.clockless) return { text: printDate() };

  return withFormat(call, 'time', undefined, (timeFormat) => {
    // The day must be that of the time beside it, also when the time format is pinned to a zone.
    const isDate = value.kind === 'date';
    const time = place(call, value, isDate ? undefined : timeFormat.timeZone);
    const now = presentFor(call, time);
    const validFrom = now.epochMilliseconds;
    const validUntil = nextMidnight(now);

    const worded = printWording(call, time, now);
    if (worded !== undefined) {
      return {
        text: label(worded, time),
        validFrom,
        validUntil: Math.min(validUntil, nextWordingCheck(time, now)),
      };
    }
    const days = time.epochDay - now.epochDay;
    if (days > 1 || days < -6) return { text: printDate(), validFrom, validUntil };

    const { tag } = localeFor(call);
    const day =
      days < -1 ? namesOf(tag, 'weekdays')[time.weekday % 7]! : printWords(tag, days, 'day', true);
    const text = isDate
      ? day
      : joinerOf(tag).replace(/\{\w+\}/g, (slot) =>
          slot === '{day}' ? day : timeFormat.print(time, call),
        );
    return { text: label(capitalize(text, tag), time), validFrom, validUntil };
  });
}

function capitalize(text: string, tag: string): string {
  // Georgian has capitals, but does not start a sentence with one.
  return text.replace(/^\P{Script=Georgian}/u, (letter) => letter.toLocaleUpperCase(tag));
}
