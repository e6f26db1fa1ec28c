import { isText } from '../base/guards.js';
import { type CompiledFormat, localeOf } from '../format/compiled-format.js';
import {
  type FormattedText,
  type TextFunction,
  toFormattedText,
} from '../format/formatted-text.js';
import { isoPattern, printIso } from '../format/iso.js';
import { partsOfIntl } from '../format/parts/intl.js';
import { literal, normalizeParts, sliceParts, textOfParts } from '../format/parts/list.js';
import { partsOfPattern } from '../format/parts/pattern.js';
import { printCompiled, requireKindFor } from '../format/print.js';
import { withFormat } from '../format/with-format.js';
import { type FormatCall, withErrorReporting } from '../settings/call.js';
import { checkTimestampOptions } from '../settings/common-mistakes.js';
import type { DatePart, TableName } from '../types/formats.js';
import type { DateOptions } from '../types/options.js';
import { placeValue } from '../value/place.js';
import { readValue } from '../value/read.js';
import type { Value } from '../value/value.js';

export interface TextWithParts extends FormattedText {
  parts: DatePart[];
}

function printWithParts(compiled: CompiledFormat, call: FormatCall, value: Value): TextWithParts {
  const printed = printCompiled(compiled, call, value);
  const { text } = printed;
  const { intl, source } = compiled;
  const time = placeValue(call, value, compiled.timeZone);
  const isIso = source?.pattern === printIso;
  const pattern = isIso ? isoPattern(time.zone.name, time.offsetSeconds) : source?.pattern;
  let parts = [literal(text)];
  if (intl) parts = partsOfIntl(intl, time);
  else if (isText(pattern)) parts = partsOfPattern(call, pattern, time, localeOf(source!, call));

  // The text may have gained a "UTC" label, or lost the space before a zone
  // that a time of day lacks.
  const whole = textOfParts(parts);
  if (text === `${whole} UTC`) parts.push(literal(' '), { type: 'timeZoneName', value: 'UTC' });
  else parts = sliceParts(parts, whole.indexOf(text), whole.indexOf(text) + text.length);
  return { ...toFormattedText(call, printed), parts: normalizeParts(parts) };
}

/** Creates the entry function of `dateParts`, `timeParts` or `dateTimeParts`. */
export function formatPartsOf(
  table: TableName,
): TextFunction<DateOptions<TableName>, TextWithParts> {
  return (settings, input, options) =>
    withErrorReporting(settings, input, options, (call) => {
      checkTimestampOptions(call);
      const value = readValue(call, input);
      requireKindFor(table, value);
      return withFormat(call, table, call.options.format, (compiled) =>
        printWithParts(compiled, call, value),
      );
    });
}
