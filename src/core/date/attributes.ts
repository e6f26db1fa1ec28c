import { type FormattedText, setTitle } from '../format/formatted-text.js';
import { hasFormat } from '../format/look-up.js';
import { printValue } from '../format/print.js';
import type { Printed } from '../format/printed.js';
import { withFormat } from '../format/with-format.js';
import type { FormatCall } from '../settings/call.js';
import type { FormatDefinition } from '../types/formats.js';
import type { FormatOptions } from '../types/options.js';
import { htmlInstant } from '../value/html.js';
import { toInstant, zoneFor } from '../value/place.js';
import type { Value } from '../value/value.js';

/** Adds the `dateTime` and `title` attributes to the text of one moment. */
export function withAttributes(
  call: FormatCall<FormatOptions & { title?: string | undefined }>,
  value: Value,
  formatted: FormattedText,
  defaultTitleFormat?: 'default',
): FormattedText {
  const { settings, options } = call;
  if (settings.textOnly) return formatted;
  formatted.dateTime = dateTimeAttribute(call, value);

  // `null` turns the title off, so only `undefined` falls back to the next setting.
  const { titleFormat: inherited = defaultTitleFormat } = settings;
  const { titleFormat = inherited } = options;
  const title =
    titleFormat != null && options.title == null && printTitle(call, value, titleFormat);
  if (title) setTitle(formatted, title);
  return formatted;
}

function printTitle(call: FormatCall, value: Value, format: FormatDefinition): Printed | undefined {
  if (value.kind === 'time' || value.partial === 'month-day') return;
  if (value.kind !== 'date') return printValue(call, 'dateTime', value, format);
  // A calendar date has no time to show, so it uses the `date` format of the same name.
  if (hasFormat(call.locale, 'date', format)) return printValue(call, 'date', value, format);
  // The format is not used, but looking it up reports a misspelt name.
  withFormat(call, 'dateTime', format, () => {});
  return printValue(call, 'date', value);
}

/** Returns the value of `<time dateTime>`, which is the same for every viewer. */
function dateTimeAttribute(call: FormatCall, value: Value): string | undefined {
  if (value.kind === 'instant') return htmlInstant(value.milliseconds);
  const name = value.kind === 'wall-clock' && call.inputTimeZone;
  const zone = name && name !== 'auto' && zoneFor(call, name);
  return zone ? htmlInstant(toInstant(zone, value)) : value.html;
}
