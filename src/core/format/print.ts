import { errorAbout } from '../base/errors.js';
import type { FormatCall } from '../settings/call.js';
import { displayZone, place, type PlacedTime } from '../value/place.js';
import { timeOnly, type Value } from '../value/value.js';
import { withFormat } from './compile.js';
import type { FormatDefinition, TableName } from './formats.js';
import { printInstant } from './intl.js';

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
  return withFormat(call, table, format, ({ print, timeZone, intl }) => {
    if (intl && value.kind === 'instant' && !(placed && intl.dayKey !== undefined)) {
      const zoneId = displayZone(call, value, timeZone)?.id;
      const text = zoneId && printInstant(intl, value.milliseconds, zoneId);
      if (text) return text;
    }
    const time = placed && timeZone == null ? placed : place(call, value, timeZone);
    return label(print(time, call), time);
  });
}

/** Says so where UTC stands in for an unusable zone. */
export function label(text: string, time: PlacedTime): string {
  return time.needsLabel && !text.includes('UTC') ? `${text} UTC` : text;
}
