import { DAY } from '../base/gregorian.js';
import type { CompiledFormat } from '../format/compiled-format.js';
import {
  DATE_OPTION,
  DEFAULT_INTL_OPTIONS,
  hasOption,
  TIME_OPTION,
  withoutOptions,
  withoutZone,
} from '../format/intl/options.js';
import { hasFormat } from '../format/look-up.js';
import { withFormat } from '../format/with-format.js';
import { getDateTimeFormat } from '../locale/intl-objects.js';
import type { FormatCall } from '../settings/call.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import { type PlacedTime, placeValue, type ShownFields } from '../value/place.js';
import type { Value } from '../value/value.js';

/** One end of a range, and the format that it will be printed in. */
export interface RangeEnd {
  time: PlacedTime;
  compiled: CompiledFormat;
  shownFields: ShownFields;
  /** Set where it is known already: only by calling a function can one tell what it shows. */
  text?: string;
}

export function createEnd(call: FormatCall, compiled: CompiledFormat, time: PlacedTime): RangeEnd {
  const { intl, shownFields } = compiled;
  // Options that Intl refuses must fail now, while another format can take their place.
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

/** An end with a format from one table, and with no time that it was not given. */
export function chooseEndFormat(
  call: FormatCall,
  table: TableName,
  value: Value,
  format: FormatDefinition | undefined,
): RangeEnd {
  if (value.kind !== 'date') return endInFormat(call, table, value, format);

  // A list with one format for all its rows may have all-day rows too.
  const isDateName = hasFormat(call.locale, 'date', format);
  const isTimeName =
    hasFormat(call.locale, 'dateTime', format) || hasFormat(call.locale, 'time', format);
  const choices: [TableName, FormatDefinition | undefined][] = [];
  if (table !== 'date' || isDateName || !isTimeName) choices.push([table, format]);
  if (isDateName) choices.push(['date', format]);
  choices.push(['date', 'default']);

  for (const [choiceTable, choice] of choices) {
    const end = withFormat(call, choiceTable, choice, endWithoutTime, value);
    if (end) return end;
  }
  return endInFormat(call, 'date', value, DEFAULT_INTL_OPTIONS.date);
}

/** Intl options lose their time fields. Any other format with a time gives nothing. */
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

/** Closing time is "24:00" on a 24-hour clock, if it was given so. */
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
