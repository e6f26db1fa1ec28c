import { languageOf } from '../../locale/tag.js';
import type { TableName } from '../../types/formats.js';

type Options = Intl.DateTimeFormatOptions;

export const DATE_OPTION = /^(dateStyle|weekday|era|year|month|day)$/;
export const TIME_OPTION = /^(timeStyle|dayPeriod|hour|minute|second|fractionalSecondDigits)$/;
const OTHER_OPTION = /^(timeZone(Name)?|hour(12|Cycle)|calendar|numberingSystem|\w+Matcher)$/;

/** The built-in `default` format of each table. */
export const DEFAULT_INTL_OPTIONS: Record<TableName, Options> = {
  date: { dateStyle: 'medium' },
  time: { timeStyle: 'short' },
  dateTime: { dateStyle: 'medium', timeStyle: 'short' },
};

export function hasOption(options: Options, kind: RegExp): boolean {
  return Object.entries(options).some(([key, value]) => value !== undefined && kind.test(key));
}

export function showsZone({ timeZoneName, timeStyle }: Options): boolean {
  return !!timeZoneName || timeStyle === 'long' || timeStyle === 'full';
}

/** Checks an app's Intl options, and normalizes them so that all runtimes print the same. */
export function prepareOptions(
  given: Options,
  table: TableName,
  tag: string,
  preferHour12: boolean | undefined,
): Options {
  // Intl ignores a misspelt option, and would print something other than what was meant.
  for (const key of Object.keys(given)) {
    if (![DATE_OPTION, TIME_OPTION, OTHER_OPTION].some((kind) => kind.test(key))) {
      throw new RangeError(`Intl has no option "${key}"`);
    }
  }
  let options = { ...given };
  // With no field named, Intl prints a date, even for a time format.
  if (!hasOption(options, DATE_OPTION) && !hasOption(options, TIME_OPTION)) {
    const defaults: Options = options.timeZoneName
      ? {
          ...(table !== 'time' && { year: 'numeric', month: 'short', day: 'numeric' }),
          ...(table !== 'date' && { hour: 'numeric', minute: 'numeric' }),
        }
      : DEFAULT_INTL_OPTIONS[table];
    options = { ...options, ...defaults };
  }
  // Given `hour12`, some runtimes print "24:30" or "0:30 PM". Only Japanese should count from 0 PM.
  const hour12 = options.hour12 ?? (options.hourCycle ? undefined : preferHour12);
  if (hour12 !== undefined)
    options.hourCycle = !hour12 ? 'h23' : languageOf(tag) === 'ja' ? 'h11' : 'h12';
  delete options.hour12;
  return options;
}

/** Returns the options without those whose names match. */
export function withoutOptions(options: Options, kind: RegExp): Options {
  return Object.fromEntries(Object.entries(options).filter(([key]) => !kind.test(key)));
}

/** Returns the options for a bare time of day, which has no zone to show. */
export function withoutZone(options: Options): Options {
  const timeStyle = options.timeStyle && showsZone(options) ? 'medium' : options.timeStyle;
  return { ...options, timeStyle, timeZoneName: undefined };
}
