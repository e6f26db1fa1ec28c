import { DAY } from '../base/gregorian.js';
import type { CompiledFormat } from '../format/compiled-format.js';
import {
  DATE_OPTION,
  hasOption,
  TIME_OPTION,
  USUAL_OPTIONS,
  withoutOptions,
  withoutZone,
} from '../format/intl/options.js';
import { hasFormat } from '../format/look-up.js';
import { withFormat } from '../format/with-format.js';
import { inZone } from '../locale/intl-objects.js';
import type { FormatCall } from '../settings/call.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import { place, type PlacedTime, type Shows } from '../value/place.js';
import type { Value } from '../value/value.js';

/** One end of a range, and the format that it will be printed in. */
export interface End {
  time: PlacedTime;
  compiled: CompiledFormat;
  shows: Shows;
  /** Set where it is known already: only by calling a function can one tell what it shows. */
  text?: string;
}

export function endWith(call: FormatCall, compiled: CompiledFormat, time: PlacedTime): End {
  const { intl, shows } = compiled;
  // Options that Intl refuses must fail now, while another format can take their place.
  if (intl)
    inZone(intl.tag, time.value.kind === 'time' ? withoutZone(intl.options) : intl.options, 'UTC');
  return shows ? { time, compiled, shows } : { time, compiled, ...compiled.print(time, call) };
}

export function endIn(
  call: FormatCall,
  table: TableName,
  value: Value,
  format: FormatDefinition | undefined,
): End {
  return withFormat(call, table, format, (compiled) =>
    endWith(call, compiled, place(call, value, compiled.timeZone)),
  );
}

/** An end with a format from one table, and with no time that it was not given. */
export function chooseEnd(
  call: FormatCall,
  table: TableName,
  value: Value,
  format: FormatDefinition | undefined,
): End {
  if (value.kind !== 'date') return endIn(call, table, value, format);

  // A list with one format for all its rows may have all-day rows too.
  const isDateName = hasFormat(call.locale, 'date', format);
  const isTimeName =
    hasFormat(call.locale, 'dateTime', format) || hasFormat(call.locale, 'time', format);
  const choices: [TableName, FormatDefinition | undefined][] = [];
  if (table !== 'date' || isDateName || !isTimeName) choices.push([table, format]);
  if (isDateName) choices.push(['date', format]);
  choices.push(['date', 'default']);

  for (const [choiceTable, choice] of choices) {
    const end = withFormat(call, choiceTable, choice, withNoTime, value);
    if (end) return end;
  }
  return endIn(call, 'date', value, USUAL_OPTIONS.date);
}

/** Intl options lose their time fields. Any other format with a time gives nothing. */
function withNoTime(compiled: CompiledFormat, call: FormatCall, value: Value): End | undefined {
  const { intl, timeZone } = compiled;
  if (intl?.shows.time) {
    const options = withoutOptions(withoutOptions(intl.given, TIME_OPTION), /^timeZoneName$/);
    return hasOption(options, DATE_OPTION) ? endIn(call, 'date', value, options) : undefined;
  }
  const end = endWith(call, compiled, place(call, value, timeZone));
  return end.shows.time ? undefined : end;
}

/** Closing time is "24:00" on a 24-hour clock, if it was given so. */
export function withEndOfDay(call: FormatCall, end: End): End {
  const { time, compiled } = end;
  if (time.value.kind !== 'time' || time.value.milliseconds !== DAY) return end;
  if (!compiled.intl) return endWith(call, compiled, { ...time, hour: 24 });
  const { tag, options, given } = compiled.intl;
  if (inZone(tag, options, 'UTC').resolvedOptions().hourCycle !== 'h23') return end;
  return endIn(call, 'time', time.value, { ...given, hour12: undefined, hourCycle: 'h24' });
}
