import { cached } from '../../base/cache.js';
import { SECOND } from '../../base/gregorian.js';
import { getDateTimeFormat } from '../../locale/intl-objects.js';
import { isSameLanguage, withKeywords } from '../../locale/tag.js';
import { regionsLeftOutError } from '../../settings/call.js';
import type { TableName } from '../../types/formats.js';
import type { PlacedTime, ShownFields } from '../../value/place.js';
import { hasOption, prepareOptions, showsZone, TIME_OPTION } from './options.js';
import { chooseSwap } from './region.js';

type Options = Intl.DateTimeFormatOptions;

export interface DirectPrinter {
  timeZone: string;
  print: (at: number) => string;
}

/** The date as the language has it, and as it is to be shown. Both are formats with no time. */
export interface RegionalSwap {
  from: IntlFormat;
  to: IntlFormat;
  isDigitsOnly: boolean;
}

/** Intl options made ready for one locale. */
export interface IntlFormat {
  tag: string;
  options: Options;
  /** The options as the app gave them, to make other formats from. */
  appOptions: Options;
  shownFields: ShownFields;
  /** A `formatLocale` in another language. */
  region: string | undefined;
  /** How the date is put into that region's layout, if it has to be. */
  swap: RegionalSwap | undefined;
  /** The calendar that it prints in, once that has been asked. */
  calendar?: string;
  /** Whether it shows neither a time nor a zone, so that its text depends only on the date. */
  isDateOnly: boolean;
  /** A number of its own. Added to an epoch day, it is the key of that day's cached text. */
  dayKey: number;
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
  appOptions: Options,
  table: TableName,
  locale: string,
  hour12?: boolean,
  formatLocale?: string,
): IntlFormat {
  const key = table + locale + hour12 + formatLocale + JSON.stringify(appOptions);
  return cached(formats, key, () => {
    const region = formatLocale && !isSameLanguage(locale, formatLocale) ? formatLocale : undefined;
    // A calendar or digits that the locale asks for are kept.
    const tag =
      formatLocale && !region
        ? withKeywords(formatLocale, /-u((-\w\w+)+)/.exec(locale)?.[1])
        : locale;
    const options = prepareOptions(
      appOptions,
      table,
      tag,
      hour12 ?? (region ? usesHour12(region) : undefined),
    );
    const shownFields = { time: hasOption(options, TIME_OPTION), zone: showsZone(options) };
    // Asked for by an option alone, 12 hours keep the padding of 24: "04:27 am". The keyword mends
    // that, but would cost a language that has 12 hours already its own wording.
    const needsKeyword = options.timeStyle && options.hourCycle === 'h12' && !usesHour12(tag);
    return {
      tag: needsKeyword ? withKeywords(tag, '-hc-h12') : tag,
      options,
      appOptions: { ...appOptions },
      shownFields,
      region,
      swap: region ? swapFor(tag, options, region) : undefined,
      isDateOnly: !shownFields.time && !shownFields.zone,
      dayKey: formatCount++ * DAYS_IN_RANGE,
    };
  });
}

function usesHour12(tag: string): boolean | undefined {
  return getDateTimeFormat(tag, { hour: 'numeric' }, 'UTC').resolvedOptions().hour12;
}

function swapFor(tag: string, options: Options, region: string): RegionalSwap | undefined {
  if (typeof DATELINE_WITHOUT_REGIONS === 'undefined') {
    const swap = chooseSwap(tag, options, region);
    return (
      swap && {
        from: getIntlFormat(swap.own, 'date', tag),
        to: getIntlFormat(swap.wanted, 'date', swap.tag),
        isDigitsOnly: swap.isDigitsOnly,
      }
    );
  }
  // A call leaves such a region out, so only a format that is pinned to another locale gets here.
  throw regionsLeftOutError();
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
