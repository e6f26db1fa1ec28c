import { DAY } from '../base/gregorian.js';
import type { CompiledFormat } from '../format/compiled-format.js';
import { hasFormat } from '../format/look-up.js';
import { type Printed, zoneUseOf } from '../format/printed.js';
import { withFormat } from '../format/with-format.js';
import { inZone } from '../intl/in-zone.js';
import {
  DATE_OPTION,
  hasOption,
  TIME_OPTION,
  USUAL_OPTIONS,
  withoutOptions,
} from '../intl/options.js';
import type { FormatCall } from '../settings/call.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import { place, type PlacedTime } from '../value/place.js';
import type { Shows } from '../value/shows.js';
import type { Value } from '../value/value.js';

/** One end of a range, printed by itself. It has no "UTC" label, which the whole range gets once. */
export interface PrintedEnd extends Printed {
  time: PlacedTime;
  shows: Shows;
  compiled: CompiledFormat;
}

export function printEndWith(
  call: FormatCall,
  compiled: CompiledFormat,
  time: PlacedTime,
): PrintedEnd {
  const { text, shows } = compiled.print(time, call);
  const zoneUse = zoneUseOf(time, shows, compiled.intl);
  return { text, zoneUse, usesViewerLocale: compiled.usesViewerLocale, time, shows, compiled };
}

export function printIn(
  call: FormatCall,
  table: TableName,
  value: Value,
  format: FormatDefinition | undefined,
): PrintedEnd {
  return withFormat(call, table, format, (compiled) =>
    printEndWith(call, compiled, place(call, value, compiled.timeZone)),
  );
}

/** Prints an end with a format from one table, and with no time that it was not given. */
export function printEnd(
  call: FormatCall,
  table: TableName,
  value: Value,
  format: FormatDefinition | undefined,
): PrintedEnd {
  if (value.kind !== 'date') return printIn(call, table, value, format);

  // A list with one format for all its rows may have all-day rows too.
  const isDateName = hasFormat(call.locale, 'date', format);
  const isTimeName =
    hasFormat(call.locale, 'dateTime', format) || hasFormat(call.locale, 'time', format);
  const choices: [TableName, FormatDefinition | undefined][] = [];
  if (table !== 'date' || isDateName || !isTimeName) choices.push([table, format]);
  if (isDateName) choices.push(['date', format]);
  choices.push(['date', 'default']);

  for (const [choiceTable, choice] of choices) {
    const end = withFormat(call, choiceTable, choice, (compiled) =>
      printWithNoTime(call, compiled, value),
    );
    if (end) return end;
  }
  return printIn(call, 'date', value, USUAL_OPTIONS.date);
}

/** Intl options lose their time fields. Any other format with a time gives nothing. */
function printWithNoTime(
  call: FormatCall,
  compiled: CompiledFormat,
  value: Value,
): PrintedEnd | undefined {
  const { intl, timeZone } = compiled;
  if (intl?.shows.time) {
    const options = withoutOptions(withoutOptions(intl.given, TIME_OPTION), /^timeZoneName$/);
    return hasOption(options, DATE_OPTION) ? printIn(call, 'date', value, options) : undefined;
  }
  const end = printEndWith(call, compiled, place(call, value, timeZone));
  return end.shows.time ? undefined : end;
}

/** Closing time is "24:00" on a 24-hour clock, if it was given so. */
export function withEndOfDay(call: FormatCall, end: PrintedEnd): PrintedEnd {
  const { time, compiled } = end;
  if (time.value.kind !== 'time' || time.value.milliseconds !== DAY) return end;
  if (!compiled.intl) return printEndWith(call, compiled, { ...time, hour: 24 });
  const { tag, options, given } = compiled.intl;
  if (inZone(tag, options, 'UTC').resolvedOptions().hourCycle !== 'h23') return end;
  return printIn(call, 'time', time.value, { ...given, hour12: undefined, hourCycle: 'h24' });
}
