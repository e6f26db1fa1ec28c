import { store } from '../base/cache.js';
import { SECOND } from '../base/gregorian.js';
import { getIntl } from '../locale/intl-objects.js';
import type { TableName } from '../types/formats.js';
import type { PlacedTime } from '../value/place.js';
import type { Shows } from '../value/shows.js';
import { hasOption, prepareOptions, showsZone, TIME_OPTION } from './options.js';

type Options = Intl.DateTimeFormatOptions;

export interface DirectPrinter {
  timeZone: string;
  print: (at: number) => string;
}

/** Intl options made ready for one locale. */
export interface IntlFormat {
  tag: string;
  options: Options;
  /** The options as the app gave them, to make other formats from. */
  given: Options;
  shows: Shows;
  /** For a format with no time in it: a number that tells its texts from others' in `dayTexts`. */
  dayKey: number | undefined;
  /** Prints wall clocks given as UTC, and so serves every zone whose name is not shown. */
  wallClock?: Intl.DateTimeFormat;
  /** For the first zone that it was used in. */
  direct?: DirectPrinter;
}

const formats = new Map<string, IntlFormat>();

const DAYS_IN_RANGE = 2 ** 28;
let formatCount = 0;

/** Options are compared by value, since inline ones are new on every render. */
export function getIntlFormat(
  given: Options,
  table: TableName,
  tag: string,
  hour12: boolean | undefined,
): IntlFormat {
  const key = table + tag + hour12 + JSON.stringify(given);
  let format = formats.get(key);
  if (!format) {
    const options = prepareOptions(given, table, tag, hour12);
    const shows = { time: hasOption(options, TIME_OPTION), zone: showsZone(options) };
    format = store(formats, key, {
      tag,
      options,
      given: { ...given },
      shows,
      dayKey: shows.time || shows.zone ? undefined : formatCount++ * DAYS_IN_RANGE,
    });
  }
  return format;
}

export function inZone(tag: string, options: Options, timeZone: string): Intl.DateTimeFormat {
  return getIntl('DateTimeFormat', tag, { ...options, timeZone });
}

export function wallClockOf(time: PlacedTime): Date {
  return new Date(time.epochMilliseconds + time.offsetSeconds * SECOND);
}

export function printWith(
  formatter: Intl.DateTimeFormat,
  toDate: (time: PlacedTime) => Date,
  time: PlacedTime,
  end?: PlacedTime,
): string {
  return end ? formatter.formatRange(toDate(time), toDate(end)) : formatter.format(toDate(time));
}
