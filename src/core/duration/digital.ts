// The width "digital": a length as a clock shows it, such as "1:30:00".

import { getDateTimeFormat, getIntl } from '../locale/intl-objects.js';
import type { DurationPart, FixedUnit, SpanUnit } from '../types/duration-options.js';
import { FIXED_LENGTHS, roundToNanosecond } from '../value/duration/units.js';

const CLOCK_UNITS: FixedUnit[] = ['hour', 'minute', 'second'];

/** Returns the fields of the clock for some units: all from the largest of them to the smallest. */
export function clockUnitsFor(units: readonly SpanUnit[] = CLOCK_UNITS): FixedUnit[] {
  // Milliseconds and smaller units are shown as the decimals of the seconds.
  const isUsed = CLOCK_UNITS.map(
    (unit) =>
      units.includes(unit) || (unit === 'second' && units.some((each) => each.endsWith(unit))),
  );
  return CLOCK_UNITS.slice(isUsed.indexOf(true), isUsed.lastIndexOf(true) + 1);
}

/** Returns what stands between hours and minutes: a colon, or a dot in Finnish and a few others. */
function timeSeparator(tag: string): string {
  const time = getDateTimeFormat(tag, { timeStyle: 'medium' }, 'UTC').format(new Date(0));
  return /\p{Nd}\.\p{Nd}/u.test(time) ? '.' : ':';
}

/** Each field carries over into the one before it: 90 minutes is "1:30:00", not "0:90:00". */
export function clockFields(
  milliseconds: number,
  units: FixedUnit[],
  dropsLeadingZero: boolean,
): DurationPart[] {
  let rest = roundToNanosecond(milliseconds);
  const fields = units.map((unit) => {
    const count = rest / FIXED_LENGTHS[unit];
    rest %= FIXED_LENGTHS[unit];
    return { unit, value: unit === 'second' ? count : Math.floor(count) };
  });
  return dropsLeadingZero && fields.length > 2 && !fields[0]!.value ? fields.slice(1) : fields;
}

export function printClock(
  tag: string,
  fields: DurationPart[],
  sign: number,
  minFractionDigits: number,
): string {
  const printField = ({ unit, value }: DurationPart, index: number): string =>
    getIntl('NumberFormat', tag, {
      minimumIntegerDigits: index ? 2 : 1,
      useGrouping: false,
      minimumFractionDigits: unit === 'second' ? minFractionDigits : 0,
      maximumFractionDigits: 9,
    }).format(index ? value : sign * value);
  return fields.map(printField).join(timeSeparator(tag));
}
