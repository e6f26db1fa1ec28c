import { HOUR, MINUTE, SECOND } from '../base/gregorian.js';
import { readDuration } from '../duration/read.js';
import { type Counts, type Duration, timePart, UNITS } from '../duration/units.js';
import { evenSpaces, getIntl } from '../locale/intl.js';
import { type FormatCall, localeFor, withErrorReporting } from '../settings/call.js';
import { FORMAT_OPTIONS, mergeOptions, oneOf, type OptionChecks } from '../settings/options.js';
import type { FormatOptions } from '../settings/settings.js';
import type { FormattedText, TextFunction } from './formatted-text.js';

/**
 * Milliseconds, ISO 8601 text or an object of units.
 *
 * @example
 * const lengths: DurationValue[] = [5_400_000, 'PT1H30M', { hours: 1, minutes: 30 }];
 */
export type DurationValue = number | string | Duration | null | undefined;

/**
 * The options of `<FormattedDuration>` and `formatter.duration`.
 *
 * @example
 * const brief: DurationOptions = { width: 'narrow', maxUnits: 2 };
 */
export interface DurationOptions extends FormatOptions {
  /** `1 hour, 30 minutes` (the default), `1 hr, 30 min`, `1h 30m` or `1:30:00`. */
  width?: 'long' | 'short' | 'narrow' | 'digital' | undefined;
  /** Keeps only this many of the largest units that are not zero. Nothing is rounded up. */
  maxUnits?: number | undefined;
}

export const DURATION_OPTIONS: OptionChecks<DurationOptions> = {
  ...FORMAT_OPTIONS,
  width: oneOf('long', 'short', 'narrow', 'digital'),
  maxUnits: (count) => ((count as number) >= 1 ? undefined : 'cannot be maxUnits. Give 1 or more.'),
};

export const formatDuration: TextFunction<DurationOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (call) => printDuration(call, input));

// Node 20 has no Intl.DurationFormat, so this builds on the parts that it is defined by.
function printDuration(call: FormatCall<DurationOptions>, input: unknown): FormattedText {
  const { counts, isNegative } = readDuration(input);
  const { tag } = localeFor(call);
  const options = mergeOptions(call, DURATION_OPTIONS, call.options);
  const width = options.width ?? 'long';
  const isDigital = width === 'digital';
  const style = isDigital ? 'short' : width;

  let room = options.maxUnits ?? Infinity;
  const kept = counts.map((count) => (count && room-- >= 1 ? count : 0)) as Counts;

  const words = (count: number, unit: string): string =>
    getIntl(Intl.NumberFormat, tag, {
      style: 'unit',
      unit,
      unitDisplay: style,
      maximumFractionDigits: 9,
    }).format(count);
  const parts = UNITS.slice(0, isDigital ? 4 : undefined).flatMap((unit, index) =>
    kept[index] ? words(kept[index], unit) : [],
  );
  if (isDigital) parts.push(printDigital(timePart(kept), tag));
  if (!parts.length) parts.push(words(0, 'second'));

  const text = getIntl(Intl.ListFormat, tag, { type: 'unit', style }).format(parts);
  return {
    text: (isNegative ? '-' : '') + evenSpaces(text),
    dateTime: isNegative ? undefined : htmlDuration(counts),
  };
}

/** Hours, whole minutes and seconds, since "0:90:00" is not a reading of any clock. */
function clockFields(milliseconds: number): number[] {
  const total = Math.round(milliseconds);
  return [Math.floor(total / HOUR), Math.floor(total / MINUTE) % 60, (total % MINUTE) / SECOND];
}

function printDigital(milliseconds: number, tag: string): string {
  const digits = (count: number, index: number): string =>
    getIntl(Intl.NumberFormat, tag, {
      minimumIntegerDigits: index ? 2 : 1,
      useGrouping: false,
    }).format(count);
  return clockFields(milliseconds).map(digits).join(':');
}

/** HTML's durations have no years or months, and a fraction only in the seconds. */
function htmlDuration(counts: Counts): string | undefined {
  const [years, months, weeks, days] = counts;
  const allDays = weeks * 7 + days;
  const time = clockFields(timePart(counts) + (allDays % 1) * 24 * HOUR)
    .map((count, index) => (count ? count + 'HMS'[index]! : ''))
    .join('');
  const text = `P${allDays >= 1 ? `${Math.floor(allDays)}D` : ''}${time && `T${time}`}`;
  return years || months || text.includes('e') ? undefined : text === 'P' ? 'PT0S' : text;
}
