import { getIntl } from '../locale/intl-objects.js';

export function inZone(
  tag: string,
  options: Intl.DateTimeFormatOptions,
  timeZone: string,
): Intl.DateTimeFormat {
  // Intl's own error says only "Invalid option".
  if (options.timeZoneName && (options.dateStyle ?? options.timeStyle))
    throw new TypeError(
      'for a zone beside a style, use timeStyle "long" in place of timeZoneName, or name each field',
    );
  return getIntl('DateTimeFormat', tag, { ...options, timeZone });
}
