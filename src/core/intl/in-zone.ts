import { getIntl } from '../locale/intl-objects.js';

export function inZone(
  tag: string,
  options: Intl.DateTimeFormatOptions,
  timeZone: string,
): Intl.DateTimeFormat {
  return getIntl('DateTimeFormat', tag, { ...options, timeZone });
}
