import { invalidValue } from '../base/errors.js';
import type { FormatCall } from '../settings/call.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import { displayZoneName, type PlacedTime, placeValue } from '../value/place.js';
import { missingDateError, type Value } from '../value/value.js';
import type { CompiledFormat } from './compiled-format.js';
import { printInstant } from './intl/direct.js';
import { plainText, type Printed, printedInViewerZone, printedTime } from './printed.js';
import { withFormat } from './with-format.js';

/**
 * Prints a value in a format of one table. A caller that has already `placed` it saves that work.
 */
export function printValue(
  call: FormatCall,
  table: TableName,
  value: Value,
  format?: FormatDefinition,
  placed?: PlacedTime,
): Printed {
  requireKindFor(table, value);
  return withFormat(call, table, format, (compiled) =>
    printCompiled(compiled, call, value, placed),
  );
}

/** Throws if a table cannot show a value, as for a calendar date in `FormattedTime`. */
export function requireKindFor(table: TableName, value: Value): void {
  if (value.kind === 'time' && table !== 'time') throw missingDateError(value.input);
  if (value.kind === 'date' && table === 'time') {
    throw invalidValue(value.input, 'has no time. Add one, or show it as a date.');
  }
}

export function printCompiled(
  compiled: CompiledFormat,
  call: FormatCall,
  value: Value,
  placed?: PlacedTime,
): Printed {
  const { timeZone, intl } = compiled;
  // Printing directly is faster than placing first, but a date's cached text is faster still.
  if (intl && value.kind === 'instant' && !(placed && intl.isDateOnly)) {
    const name = displayZoneName(call, value, timeZone);
    const isAuto = name === 'auto';
    const at = value.milliseconds;
    const text = printInstant(intl, at, isAuto ? call.settings.viewer().timeZone : name);
    if (text) return isAuto ? printedInViewerZone(text, intl, at) : plainText(text);
  }
  const time = placed && timeZone == null ? placed : placeValue(call, value, timeZone);
  const { text, shownFields } = compiled.print(time, call);
  return withUtcLabel(printedTime(text, time, shownFields, compiled), time);
}

/** Adds " UTC" to the text if UTC stands in for a zone that is unknown or unusable. */
export function withUtcLabel(printed: Printed, time: PlacedTime): Printed {
  const { text } = printed;
  return time.needsUtcLabel && !text.includes('UTC')
    ? { ...printed, text: `${text} UTC` }
    : printed;
}
