import { DAY, SECOND } from '../base/gregorian.js';
import { htmlTime } from './html.js';
import type { Fields } from './layouts.js';
import { createValue, impossible, type Value } from './value.js';

/** The time of day that some fields name. 24:00 is a whole day of milliseconds. */
export function readTime(
  input: string,
  { hour, minute = '0', second, fraction = '', am, pm }: Fields,
): Value {
  const hasPeriod = am ?? pm;
  const hours = hasPeriod ? (+hour! % 12) + (pm ? 12 : 0) : +hour!;
  const nanoseconds = +fraction.padEnd(9, '0').slice(0, 9);
  // A leap second is shown as the second before it.
  const seconds = hours * 3600 + +minute * 60 + Math.min(+(second ?? 0), 59);
  const time = seconds * SECOND + Math.floor(nanoseconds / 1e6);
  if (time > DAY || +minute > 59 || +second! > 60 || (hasPeriod && +hour! > 12)) {
    throw impossible(input);
  }
  const html = htmlTime(time % DAY).slice(0, fraction ? 9 + fraction.length : second ? 8 : 5);
  return createValue(input, 'time', time, nanoseconds % 1e6, undefined, html);
}
