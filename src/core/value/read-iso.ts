import { DAY, dayOfDate, SECOND } from '../base/gregorian.js';
import { parseOffset } from '../zone/offset-text.js';
import { createValue, type Value } from './value.js';

const COMMON_ISO =
  /^[1-9]\d{3}-\d\d-\d\d(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?(?:Z|[+-]\d\d:\d\d))?$/;

/** The fast path: the dates and instants of JSON APIs, whose fields sit at fixed positions. */
export function readCommonIso(text: string): Value | undefined {
  if (!COMMON_ISO.test(text)) return;
  const two = (at: number): number =>
    (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
  const midnight = dayOfDate(two(0) * 100 + two(2), two(5), two(8)) * DAY;
  if (text.length === 10) return createValue(text, 'date', midnight, 0, undefined, text);

  const hasFraction = text[19] === '.';
  const fraction = hasFraction ? two(20) * 10 + text.charCodeAt(22) - 48 : 0;
  const zone = text.slice(hasFraction ? 23 : 19);
  const seconds = two(11) * 3600 + two(14) * 60 + two(17) - (zone === 'Z' ? 0 : parseOffset(zone));
  return createValue(text, 'instant', midnight + seconds * SECOND + fraction, 0, zone);
}
