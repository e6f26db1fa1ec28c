import { cached } from '../../base/cache.js';
import { SECOND } from '../../base/gregorian.js';
import { getDateTimeFormat } from '../../locale/intl-objects.js';
import { isSameLanguage, withKeywords } from '../../locale/tag.js';
import type { FormatCall } from '../../settings/call.js';
import type { TableName } from '../../types/formats.js';
import type { PlacedTime, ShownFields } from '../../value/place.js';
import { hasOption, prepareOptions, showsZone, TIME_OPTION } from './options.js';

type Options = Intl.DateTimeFormatOptions;

/**
 * Two formats of the date alone: as the language prints it, and as the region does. See region.ts.
 */
export interface RegionalSwap {
  from: IntlFormat;
  to: IntlFormat;
  /** Whether only the digits and their separators are swapped, and any words around them stay. */
  isDigitsOnly: boolean;
  /** Returns the date to take out of a time's text, and the one to put in its place. */
  textsAt: (time: PlacedTime) => [string, string];
}

/** What the feature `regions` gives. */
export interface SwapFinder {
  /** Returns `undefined` if the text stays as the language prints it. */
  findSwap: (tag: string, options: Options, region: string) => RegionalSwap | undefined;
}

/** Intl options that have been checked and prepared for one locale. */
export interface IntlFormat {
  tag: string;
  options: Options;
  /** The options as the app gave them, from which other formats can be derived. */
  appOptions: Options;
  shownFields: ShownFields;
  /** The `formatLocale`, if it is in another language than `tag`. */
  region: string | undefined;
  /** How the date is put into that region's layout, if the two layouts differ. */
  swap: RegionalSwap | undefined;
  /** The function that found the swap, for the formats that are derived from this one. */
  findSwap: SwapFinder['findSwap'] | undefined;
  /** The calendar that it prints in. `calendarOf` fills it in when it is first needed. */
  calendar?: string;
  /** Whether it shows neither a time nor a zone, so that its text depends only on the date. */
  isDateOnly: boolean;
  /** A unique multiple of `KEYS_PER_FORMAT`, so that `dayKey + epochDay` identifies one format on one day. */
  dayKey: number;
  /**
   * A formatter in UTC. It is given the local time, and so serves every zone
   * unless a zone is shown.
   */
  wallClock?: Intl.DateTimeFormat;
  /** Prints in the first named zone that the format was used in. See direct.ts. */
  direct?: [timeZone: string, print: (at: number) => string];
}

const formats = new Map<string, IntlFormat>();

/** More than the number of days that a Date can be on. */
const KEYS_PER_FORMAT = 2 ** 28;
let formatCount = 0;

/**
 * Returns the prepared format. It is cached by content, since inline options
 * are new on every render.
 */
export function getIntlFormat(
  appOptions: Options,
  table: TableName,
  locale: string,
  hour12?: boolean,
  formatLocale?: string,
  { findSwap }: { findSwap?: IntlFormat['findSwap'] } = {},
): IntlFormat {
  const key =
    table +
    locale +
    hour12 +
    formatLocale +
    (formatLocale && !findSwap) +
    JSON.stringify(appOptions);
  return cached(formats, key, () => {
    const region = formatLocale && !isSameLanguage(locale, formatLocale) ? formatLocale : undefined;
    // A region of the same language replaces the tag, but keeps its `-u-` calendar and digits.
    const tag =
      formatLocale && !region
        ? withKeywords(formatLocale, /-u((-\w\w+)+)/.exec(locale)?.[1])
        : locale;
    const preferHour12 = hour12 ?? (region ? usesHour12(region) : undefined);
    const options = prepareOptions(appOptions, table, tag, preferHour12);
    const shownFields = { time: hasOption(options, TIME_OPTION), zone: showsZone(options) };
    // With only the `hourCycle` option, a 24-hour locale keeps its padding: "04:27 am". The `-hc-`
    // keyword fixes that, but a 12-hour locale would lose its own wording by it.
    const needsKeyword = options.timeStyle && options.hourCycle === 'h12' && !usesHour12(tag);
    return {
      tag: needsKeyword ? withKeywords(tag, '-hc-h12') : tag,
      options,
      appOptions: { ...appOptions },
      shownFields,
      region,
      swap: region ? findSwap?.(tag, options, region) : undefined,
      findSwap,
      isDateOnly: !shownFields.time && !shownFields.zone,
      dayKey: formatCount++ * KEYS_PER_FORMAT,
    };
  });
}

/** Returns whether Intl formats have a 12-hour clock in a call. */
export function isHour12({ hour12, region }: FormatCall, locale: string): boolean {
  const { tag, options } = getIntlFormat({}, 'time', locale, hour12, region);
  return !!getDateTimeFormat(tag, options, 'UTC').resolvedOptions().hour12;
}

function usesHour12(tag: string): boolean | undefined {
  return getDateTimeFormat(tag, { hour: 'numeric' }, 'UTC').resolvedOptions().hour12;
}

export function instantOf(time: PlacedTime): Date {
  return new Date(time.epochMilliseconds);
}

/** Returns a Date whose UTC fields are the local fields of a time. */
export function wallClockOf(time: PlacedTime): Date {
  return new Date(time.epochMilliseconds + time.offsetSeconds * SECOND);
}

/** Prints a time, or the range from it to an `end`. */
export function printWith(
  formatter: Intl.DateTimeFormat,
  toDate: (time: PlacedTime) => Date,
  time: PlacedTime,
  end?: PlacedTime,
): string {
  return end ? formatter.formatRange(toDate(time), toDate(end)) : formatter.format(toDate(time));
}
