import { printValue } from '../format/print.js';
import type { FormatCall } from '../settings/call.js';
import type { FormatOptions } from '../settings/settings.js';
import { dateTimeAttribute } from '../value/place.js';
import type { Value } from '../value/value.js';
import type { FormattedText } from './formatted-text.js';

/** Adds `dateTime` and `title` to the text of one moment. */
export function withAttributes(
  call: FormatCall<FormatOptions & { title?: string | undefined }>,
  value: Value,
  formatted: FormattedText,
  usualTitleFormat?: 'default',
): FormattedText {
  if (call.settings.textOnly) return formatted;
  formatted.dateTime = dateTimeAttribute(call, value);
  if (usualTitleFormat && call.options.title == null) {
    formatted.title = printValue(call, value.kind === 'date' ? 'date' : 'dateTime', value);
  }
  return formatted;
}
