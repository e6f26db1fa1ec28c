import { pad } from '../base/digits.js';

/**
 * Parses "+09", "-0700", "+5:30" or "-04:56:02" into seconds east of UTC.
 * Anything else returns NaN.
 */
export function parseOffset(text: string): number {
  const [, sign, hours = NaN, minutes = 0, seconds = 0] =
    /^([+-])([01]?\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(text) ?? [];
  const size = +hours * 3600 + +minutes * 60 + +seconds;
  return sign === '-' ? 0 - size : size;
}

/**
 * Prints an offset. `fields` is 1 for "+09", 2 for "+09:00" and 3 for
 * "+09:00:00", or more if needed.
 */
export function printOffset(offset: number, fields: number = 2, separator: string = ':'): string {
  const size = Math.abs(offset);
  let text = (offset < 0 ? '-' : '+') + pad(Math.floor(size / 3600));
  if (fields > 1 || size % 3600) text += separator + pad(Math.floor(size / 60) % 60);
  if (fields > 2 || size % 60) text += separator + pad(size % 60);
  return text;
}
