// The width "digital": a length as a clock shows it, such as "1:30:00".

import { getDateTimeFormat, getIntl } from '../locale/intl-objects.js';
import type { FixedUnit, SpanUnit } from '../types/duration-options.js';
import { FIXED_LENGTHS } from '../value/duration/units.js';

const CLOCK_UNITS: FixedUnit[] = ['hour', 'minute', 'second'];

/** Returns the fields of the clock for some units: all from the largest of them to the smallest. */
export function clockUnitsFor(units: readonly SpanUnit[] = CLOCK_UNITS): FixedUnit[] {
  const isUsed = CLOCK_UNITS.map(
    (unit) => units.includes(unit) || (unit === 'second' && units.includes('millisecond')),
  );
  return CLOCK_UNITS.slice(isUsed.indexOf(true), isUsed.lastIndexOf(true) + 1);
}

/** Returns what stands between hours and minutes: a colon, or a dot in Finnish and a few others. */
function timeSeparator(tag: string): string {
  const time = getDateTimeFormat(tag, { timeStyle: 'medium' }, 'UTC').format(new Date(0));
  return /\p{Nd}\.\p{Nd}/u.test(time) ? '.' : ':';
}

/**
 * Prints a clock. Each field carries over into the one before it: 90 minutes is
 * "1:30:00", not "0:90:00".
 */
export function printClock(
  tag: string,
  milliseconds: number,
  units: FixedUnit[],
  dropsLeadingZero: boolean,
  sign: number,
): string {
  let rest = +milliseconds.toFixed(6);
  const fields = units.map((unit) => {
    const count = rest / FIXED_LENGTHS[unit];
    rest %= FIXED_LENGTHS[unit];
    return unit === 'second' ? count : Math.floor(count);
  });
  if (dropsLeadingZero && fields.length > 2 && !fields[0]) fields.shift();
  const digits = (count: number, index: number): string =>
    getIntl('NumberFormat', tag, {
      minimumIntegerDigits: index ? 2 : 1,
      useGrouping: false,
      maximumFractionDigits: 9,
    }).format(count);
  return fields
    .map((count, index) => digits(index ? count : sign * count, index))
    .join(timeSeparator(tag));
}
