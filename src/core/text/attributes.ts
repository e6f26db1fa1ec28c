import { own } from '../base/own.js';
import { BUILT_IN } from '../format/built-in.js';
import type { FormatDefinition } from '../format/formats.js';
import { isName } from '../format/look-up.js';
import { printValue } from '../format/print.js';
import { type FormatCall, localeFor } from '../settings/call.js';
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
  const { settings, options } = call;
  if (settings.textOnly) return formatted;
  formatted.dateTime = dateTimeAttribute(call, value);

  // null is a choice here, for no title.
  const { titleFormat: inherited = usualTitleFormat } = settings;
  const { titleFormat = inherited } = options;
  if (titleFormat != null && options.title == null)
    formatted.title = printTitle(call, value, titleFormat);
  return formatted;
}

function printTitle(call: FormatCall, value: Value, format: FormatDefinition): string | undefined {
  if (value.kind === 'time' || value.part === 'month-day') return;
  if (value.kind !== 'date') return printValue(call, 'dateTime', value, format);
  // A calendar date has no time to show, so only the format's name carries over.
  const hasName =
    isName(format) && [...localeFor(call).formats, BUILT_IN].some(({ date }) => own(date, format));
  return printValue(call, 'date', value, hasName ? format : 'default');
}
