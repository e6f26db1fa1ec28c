import { pad } from '../base/digits.js';

/** Reads "+09", "-0700", "+5:30" or "-04:56:02" as seconds east of UTC; NaN for anything else. */
export function parseOffset(text: string): number {
  const [, sign, hours = NaN, minutes = 0, seconds = 0] =
    /^([+-])([01]?\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(text) ?? [];
  const size = +hours * 3600 + +minutes * 60 + +seconds;
  return sign === '-' ? 0 - size : size;
}

/** Prints an offset with at least `fields` of hours, minutes and seconds, and all that are not 0. */
export function printOffset(offset: number, fields: number = 2, separator: string = ':'): string {
  const size = Math.abs(offset);
  let text = (offset < 0 ? '-' : '+') + pad(Math.floor(size / 3600));
  if (fields > 1 || size % 3600) text += separator + pad(Math.floor(size / 60) % 60);
  if (fields > 2 || size % 60) text += separator + pad(size % 60);
  return text;
}
