// Chooses the format of each end of a range. The two can differ, as when only one end has a time.

import { DAY } from '../base/gregorian.js';
import { calendarOf, type CompiledFormat } from '../format/compiled-format.js';
import type { IntlFormat } from '../format/intl/format.js';
import {
  DATE_OPTION,
  DEFAULT_INTL_OPTIONS,
  hasOption,
  TIME_OPTION,
  withoutOptions,
  withoutZone,
} from '../format/intl/options.js';
import { hasFormat } from '../format/look-up.js';
import { compileIntlOptions, withFormat } from '../format/with-format.js';
import { getDateTimeFormat } from '../locale/intl-objects.js';
import { isInSamePeriod } from '../presets/match-steps.js';
import type { FormatCall } from '../settings/call.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import { type PlacedTime, placeValue, type ShownFields } from '../value/place.js';
import type { Value } from '../value/value.js';

/** One end of a range, and the format that it will be printed in. */
export interface RangeEnd {
  time: PlacedTime;
  compiled: CompiledFormat;
  shownFields: ShownFields;
  /**
   * Its text, if that is known already. A function has to be called to find out
   * which fields it shows.
   */
  text?: string;
}

export function createEnd(call: FormatCall, compiled: CompiledFormat, time: PlacedTime): RangeEnd {
  const { intl, shownFields } = compiled;
  // Options that Intl refuses must fail now, while `withFormat` can still fall
  // back to another format.
  if (intl)
    getDateTimeFormat(
      intl.tag,
      time.value.kind === 'time' ? withoutZone(intl.options) : intl.options,
      'UTC',
    );
  return shownFields
    ? { time, compiled, shownFields }
    : { time, compiled, ...compiled.print(time, call) };
}

export function endInFormat(
  call: FormatCall,
  table: TableName,
  value: Value,
  format: FormatDefinition | undefined,
): RangeEnd {
  return withFormat(call, table, format, (compiled) =>
    createEnd(call, compiled, placeValue(call, value, compiled.timeZone)),
  );
}

/**
 * Returns an end with its format. A calendar date never gets a time that it does not have: if the
 * format shows one, that end falls back to `formats.date[name]`, and then to
 * `formats.date.default`.
 */
export function chooseEndFormat(
  call: FormatCall,
  table: TableName,
  value: Value,
  format: FormatDefinition | undefined,
): RangeEnd {
  if (value.kind !== 'date') return endInFormat(call, table, value, format);

  // A list of events may give all its rows one `dateTime` format, and have all-day rows among them.
  const isDateName = hasFormat(call.locale, 'date', format);
  const isTimeName =
    hasFormat(call.locale, 'dateTime', format) || hasFormat(call.locale, 'time', format);
  const choices: [TableName, FormatDefinition | undefined][] = [];
  if (table !== 'date' || isDateName || !isTimeName) choices.push([table, format]);
  if (isDateName) choices.push(['date', format]);
  choices.push(['date', 'default']);

  for (const [choiceTable, choice] of choices) {
    const end = withFormat(call, choiceTable, choice, (compiled) =>
      endWithoutTime(compiled, call, value),
    );
    if (end) return end;
  }
  return endInFormat(call, 'date', value, DEFAULT_INTL_OPTIONS.date);
}

/** Removes the time fields from Intl options. Any other format with a time returns `undefined`. */
function endWithoutTime(
  compiled: CompiledFormat,
  call: FormatCall,
  value: Value,
): RangeEnd | undefined {
  const { intl, timeZone } = compiled;
  if (intl?.shownFields.time) {
    const options = withoutOptions(withoutOptions(intl.appOptions, TIME_OPTION), /^timeZoneName$/);
    return hasOption(options, DATE_OPTION) ? endInFormat(call, 'date', value, options) : undefined;
  }
  const end = createEnd(call, compiled, placeValue(call, value, timeZone));
  return end.shownFields.time ? undefined : end;
}

/**
 * Keeps an end that was given as "24:00" on a 24-hour clock, as in the opening
 * hours "09:00 – 24:00".
 */
export function withEndOfDay(call: FormatCall, end: RangeEnd): RangeEnd {
  const { time, compiled } = end;
  if (time.value.kind !== 'time' || time.value.milliseconds !== DAY) return end;
  if (!compiled.intl) return createEnd(call, compiled, { ...time, hour: 24 });
  const { tag, options, appOptions } = compiled.intl;
  if (getDateTimeFormat(tag, options, 'UTC').resolvedOptions().hourCycle !== 'h23') return end;
  return endInFormat(call, 'time', time.value, {
    ...appOptions,
    hour12: undefined,
    hourCycle: 'h24',
  });
}

/** Returns the fields that Intl would add to a range's format to tell its two days apart. */
function fieldsToAdd(
  intl: IntlFormat,
  start: PlacedTime,
  end: PlacedTime,
): Intl.DateTimeFormatOptions {
  const { options } = intl;
  if (options.dateStyle) return {};
  if (options.timeStyle) return { dateStyle: 'short' };
  if (!hasOption(options, DATE_OPTION))
    return { year: 'numeric', month: 'numeric', day: 'numeric' };
  const share = (period: 'month' | 'year'): boolean =>
    isInSamePeriod(
      period,
      start,
      end,
      () => 0,
      () => calendarOf({ intl }),
    );
  return {
    year: options.year ?? (share('year') ? undefined : 'numeric'),
    month: options.month ?? (options.day && !share('month') ? 'numeric' : undefined),
  };
}

/** Returns the two ends, each with all the fields that Intl's range would have shown. */
export function endsInFull(
  call: FormatCall,
  intl: IntlFormat,
  first: RangeEnd,
  last: RangeEnd,
): [RangeEnd, RangeEnd] {
  const [start, end] = [first.time, last.time];
  if (start.value.partial || start.epochDay === end.epochDay) return [first, last];
  const options = { ...intl.options, ...fieldsToAdd(intl, start, end) };
  const fuller = compileIntlOptions(options, 'dateTime', call);
  return [createEnd(call, fuller, start), createEnd(call, fuller, end)];
}
