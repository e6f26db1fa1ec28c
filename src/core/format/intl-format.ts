import { store } from '../base/cache.js';
import { SECOND } from '../base/gregorian.js';
import { getIntl } from '../locale/intl.js';
import type { PlacedTime } from '../value/place.js';
import type { TableName } from './formats.js';
import type { DirectPrinter } from './intl-direct.js';
import { hasOption, prepareOptions, showsZone, TIME_OPTION } from './intl-options.js';

type Options = Intl.DateTimeFormatOptions;

/** Intl options made ready for one locale. */
export interface IntlFormat {
  tag: string;
  options: Options;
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
    const isDateOnly = !hasOption(options, TIME_OPTION) && !showsZone(options);
    format = store(formats, key, {
      tag,
      options,
      dayKey: isDateOnly ? formatCount++ * DAYS_IN_RANGE : undefined,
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
