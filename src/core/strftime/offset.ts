import type { PlacedTime } from '../value/place.js';
import { printOffset } from '../zone/offset-text.js';
import { UTC } from '../zone/zone.js';
import type { Directive } from './syntax.js';

/** `%z`, `%:z`, `%::z` and `%:::z`. Ruby pads the hours, and never to fewer than two places. */
export function printOffsetDirective(
  { offsetSeconds, zone }: PlacedTime,
  { flags, width, colons }: Directive,
  padding: string | undefined,
): string {
  const whole = printOffset(offsetSeconds, [2, 2, 3, 1][colons], colons ? ':' : '');
  const text = colons < 2 ? whole.slice(0, 5 + colons) : whole;
  // "-0000" is RFC 3339's way to say that the local offset is unknown.
  const sign = zone === UTC && flags.includes('-') ? '-' : text[0]!;
  const digits = text.slice(1);
  return padding === ' '
    ? (sign + digits.replace(/^0/, '')).padStart(Math.max(width, text.length))
    : sign + digits.padStart(width - 1, '0');
}
