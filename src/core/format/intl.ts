import { store } from '../base/cache.js';
import { HOUR, SECOND } from '../base/gregorian.js';
import { isText } from '../base/own.js';
import { evenSpaces, getIntl, partOf } from '../locale/intl.js';
import type { PlacedTime } from '../value/place.js';
import { timeOnly } from '../value/value.js';
import { printOffset } from '../zone/offset-text.js';
import type { TableName } from './formats.js';
import { DATE_OPTION, hasOption, prepareOptions, showsZone, TIME_OPTION } from './intl-options.js';
import { optionsForPart } from './partial.js';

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
  direct?: { timeZone: string; formatter: Intl.DateTimeFormat };
}

const formats = new Map<string, IntlFormat>();

// The rows of a feed fall on few days, however many they are.
const dayTexts = new Map<number, string>();
const DAYS_IN_RANGE = 2 ** 28;
let formatCount = 0;

const START_OF_YEAR_2 = -62_104_060_800_000;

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

/**
 * Prints an instant in a named zone without placing it, which spares a first page all of that zone's
 * offsets. Only one zone is served so, or a server would build a formatter for each visitor's.
 */
export function printInstant(format: IntlFormat, at: number, timeZone: string): string | undefined {
  // Years before 1 need an era.
  if (at < START_OF_YEAR_2) return;
  if (!format.direct && isText(timeZone) && timeZone.includes('/')) {
    try {
      format.direct = { timeZone, formatter: inZone(format.tag, format.options, timeZone) };
    } catch {
      // Placing the time finds out whether the zone or the options are at fault.
    }
  }
  if (format.direct && format.direct.timeZone === timeZone)
    return evenSpaces(format.direct.formatter.format(new Date(at)));
}

function inZone(tag: string, options: Options, timeZone: string): Intl.DateTimeFormat {
  return getIntl('DateTimeFormat', tag, { ...options, timeZone });
}

export function wallClockOf(time: PlacedTime): Date {
  return new Date(time.epochMilliseconds + time.offsetSeconds * SECOND);
}

/** Prints a time, or the range from it to an `end` in the same zone. */
export function printIntl(format: IntlFormat, time: PlacedTime, end?: PlacedTime): string {
  if (time.value.part)
    format = getIntlFormat(optionsForPart(format, time.value), 'date', format.tag, undefined);
  if (format.dayKey === undefined || end || time.value.kind === 'time')
    return printAnew(format, time, end);
  const key = format.dayKey + time.epochDay;
  return dayTexts.get(key) ?? store(dayTexts, key, printAnew(format, time), 10_000);
}

function printAnew(format: IntlFormat, time: PlacedTime, end?: PlacedTime): string {
  const { tag, options } = format;
  const { zone, offsetSeconds } = time;
  let text: string;
  if (time.value.kind === 'time') {
    if (hasOption(options, DATE_OPTION)) throw timeOnly(time.value.input);
    const timeStyle = options.timeStyle && showsZone(options) ? 'medium' : options.timeStyle;
    const zoneless = { ...options, timeStyle, timeZoneName: undefined };
    text = print(inZone(tag, zoneless, 'UTC'), wallClockOf, time, end);
  } else if (!showsZone(options)) {
    text = print((format.wallClock ??= inZone(tag, options, 'UTC')), wallClockOf, time, end);
  } else if (zone.id && zone.offsetAt(time.epochMilliseconds) === offsetSeconds) {
    text = print(inZone(tag, options, zone.id), (t) => new Date(t.epochMilliseconds), time, end);
  } else {
    text = printAtOffset(format, time, end);
  }
  // Intl prints 44 BC as plain "44" unless it is asked for the era.
  if (time.year < 1 && !options.era && (options.year || options.dateStyle)) {
    const era = partOf(
      inZone(tag, { era: 'short', hour: 'numeric' }, 'UTC'),
      wallClockOf(time),
      'era',
    );
    if (!text.includes(era)) text += ` ${era}`;
  }
  return evenSpaces(text);
}

function print(
  formatter: Intl.DateTimeFormat,
  toDate: (time: PlacedTime) => Date,
  time: PlacedTime,
  end?: PlacedTime,
): string {
  return end ? formatter.formatRange(toDate(time), toDate(end)) : formatter.format(toDate(time));
}

/**
 * Node 20's Intl rejects offset zones. So this prints in a zone one hour from UTC, on the same side,
 * and puts the real offset into that zone's name: "GMT+1" becomes "GMT+5:45".
 */
function printAtOffset({ tag, options }: IntlFormat, time: PlacedTime, end?: PlacedTime): string {
  const hours = Math.sign(time.offsetSeconds);
  const standIn = ['Etc/GMT+1', 'UTC', 'Etc/GMT-1'][hours + 1]!;
  const toDate = (t: PlacedTime): Date => new Date(+wallClockOf(t) - hours * HOUR);
  const { timeStyle, timeZoneName } = options;
  const timeOnlyOptions: Options = timeStyle ? { timeStyle } : { timeZoneName, hour: 'numeric' };
  const name = partOf(inZone(tag, timeOnlyOptions, standIn), toDate(time), 'timeZoneName');
  const longName = partOf(
    inZone(tag, { timeZoneName: 'longOffset' }, standIn),
    toDate(time),
    'timeZoneName',
  );
  const separator = /\p{Nd}\./u.test(longName) ? '.' : ':';
  const digits = getIntl('NumberFormat', tag, { numberingSystem: options.numberingSystem });
  const realName = name.replace(/\p{Nd}+([:.]\p{Nd}+)?/u, (_, minutes?: string) =>
    printOffset(time.offsetSeconds, minutes ? 2 : 1, separator)
      // The name has its sign already, and a leading zero only in its long form.
      .replace(minutes ? /./ : /.0?/, '')
      .replace(/\d/g, (digit) => digits.format(+digit)),
  );
  return print(inZone(tag, options, standIn), toDate, time, end).replaceAll(name, realName);
}
