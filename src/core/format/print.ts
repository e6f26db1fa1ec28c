import { errorAbout } from '../base/errors.js';
import type { FormatCall } from '../settings/call.js';
import { displayZoneName, place, type PlacedTime } from '../value/place.js';
import { timeOnly, type Value } from '../value/value.js';
import { type CompiledFormat, withFormat } from './compile.js';
import type { FormatDefinition, TableName } from './formats.js';
import { printInstant } from './intl-direct.js';
import type { IntlFormat } from './intl-format.js';

/** What a format printed, and from what: one time, or the two ends of a range. */
export interface Printed {
  text: string;
  intl: IntlFormat | undefined;
  times: PlacedTime[];
}

/** Prints a value with a format from one table. A caller that has `placed` it saves that work. */
export function printValue(
  call: FormatCall,
  table: TableName,
  value: Value,
  format?: FormatDefinition,
  placed?: PlacedTime,
): string {
  if (value.kind === 'time' && table !== 'time') throw timeOnly(value.input);
  if (value.kind === 'date' && table === 'time') {
    throw errorAbout('invalid-value', value.input, 'has no time. Add one, or show it as a date.');
  }
  return placed
    ? withFormat(call, table, format, printPlaced, placed)
    : withFormat(call, table, format, printCompiled, value);
}

function printPlaced(compiled: CompiledFormat, call: FormatCall, placed: PlacedTime): string {
  return printCompiled(compiled, call, placed.value, placed);
}

function printCompiled(
  { print, timeZone, intl }: CompiledFormat,
  call: FormatCall,
  value: Value,
  placed?: PlacedTime,
): string {
  // Printing in the zone beats placing, but not a day's text that is already known.
  const isDirect = intl && value.kind === 'instant' && !(placed && intl.dayKey !== undefined);
  let text =
    isDirect && printInstant(intl, value.milliseconds, displayZoneName(call, value, timeZone));
  if (!text) {
    const time = placed && timeZone == null ? placed : place(call, value, timeZone);
    text = label(print(time, call), time);
  }
  call.settings.onPrint?.({ text, intl, times: [place(call, value, timeZone)] });
  return text;
}

/** Says so where UTC stands in for an unusable zone. */
export function label(text: string, time: PlacedTime): string {
  return time.needsLabel && !text.includes('UTC') ? `${text} UTC` : text;
}
