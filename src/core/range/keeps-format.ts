// Intl has other patterns for ranges than for single dates, and some of them lose the format that was
// asked for. Japanese prints the long date "2024年2月14日", but the long range "2024/02/14～2024/02/15".
// Intl does not show its patterns, so this file prints the range and looks.

import { cached } from '../base/cache.js';
import { DAY, HOUR, MINUTE } from '../base/gregorian.js';
import type { IntlFormat } from '../format/intl/format.js';
import { printIntl } from '../format/intl/print.js';
import { partsOfIntl } from '../format/parts/intl.js';
import type { DatePart } from '../types/formats.js';
import { type PlacedTime, placeInZone } from '../value/place.js';
import { UTC } from '../zone/zone.js';

type Day = Pick<PlacedTime, 'value' | 'epochDay'>;

const results = new Map<string, boolean>();

/** Returns whether Intl's range has the month names, full weekdays and padding of its two ends. */
export function keepsFormat(intl: IntlFormat, start: Day, end: Day): boolean {
  const { kind, partial } = start.value;
  return cached(results, `${[intl.dayKey, kind, partial, start.epochDay, end.epochDay]}`, () => {
    // The hours are made up, so that the answer depends only on the dates. Pre-paint needs that.
    const first = earlyOn(start, 4);
    const last = earlyOn(end, 6);
    const range = printIntl(intl, first, last).toLowerCase();
    return [first, last].every((time) => {
      const parts = partsOfIntl(intl, time);
      const hasNames = namesInParts(intl, parts).every((name) =>
        range.includes(name.toLowerCase()),
      );
      return hasNames && hasNumbers(range, paddedNumbersIn(intl, parts));
    });
  });
}

// Days that need padding: February 3, 2001, and one that does in the Persian calendar.
const SAMPLE_DAYS = [11_356, 11_404];

/** Returns whether a format is kept in ranges of every length. If so, pre-paint can ignore the dates. */
export function alwaysKeepsFormat(intl: IntlFormat, { value }: Day): boolean {
  return SAMPLE_DAYS.every((epochDay) =>
    [0, 1, 32, 400].every((days) =>
      keepsFormat(intl, { value, epochDay }, { value, epochDay: epochDay + days }),
    ),
  );
}

/** Returns a time on the same date whose hour has one digit, so that padding can be seen. */
function earlyOn({ value, epochDay }: Day, hour: number): PlacedTime {
  return placeInZone(UTC, value, epochDay * DAY + hour * HOUR + 45 * MINUTE);
}

/** Returns the name of the month and the full weekday among the parts of a date. */
function namesInParts({ options }: IntlFormat, parts: DatePart[]): string[] {
  const hasFullWeekday = options.weekday === 'long' || options.dateStyle === 'full';
  return parts.flatMap(({ type, value }, index) => {
    if (type === 'weekday' && hasFullWeekday) return value;
    if (type !== 'month') return [];
    // In Chinese, Japanese and Korean, a month's name is its number and the sign after it: "2月".
    const sign = /^\p{L}/u.exec(parts[index + 1]?.value ?? '')?.[0] ?? '';
    const name = (value + sign).replace(/\.$/, '');
    return /\p{L}/u.test(name) ? name : [];
  });
}

/** Returns the numbers that have two digits because an option or a `dateStyle` asks for that. */
function paddedNumbersIn({ options }: IntlFormat, parts: DatePart[]): string[] {
  const isPadded = ({ type, value }: DatePart): boolean =>
    /^\p{Nd}{2}$/u.test(value) &&
    (options[type as 'day'] === '2-digit' || (!!options.dateStyle && /day$|month/.test(type)));
  return parts.filter(isPadded).map(({ value }) => value);
}

/** Each number counts once, so that a padded day cannot pass for an equal month. */
function hasNumbers(text: string, wanted: string[]): boolean {
  const numbers: string[] = text.match(/\p{Nd}+/gu) ?? [];
  return wanted.every((each) => numbers.includes(each) && numbers.splice(numbers.indexOf(each), 1));
}
