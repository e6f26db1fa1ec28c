import { getIntl } from '../locale/intl.js';
import { FIXED_LENGTHS, type FixedUnit } from './balance.js';

const CLOCK_UNITS: FixedUnit[] = ['hour', 'minute', 'second'];

/** The fields of a clock that show some units: from the largest of them to the smallest. */
export function clockUnitsFor(units: readonly FixedUnit[] = CLOCK_UNITS): FixedUnit[] {
  const isUsed = CLOCK_UNITS.map(
    (unit) => units.includes(unit) || (unit === 'second' && units.includes('millisecond')),
  );
  return CLOCK_UNITS.slice(isUsed.indexOf(true), isUsed.lastIndexOf(true) + 1);
}

/** "1:30:00". Seconds and minutes carry over, since "0:90:00" is not a reading of any clock. */
export function printClock(
  tag: string,
  milliseconds: number,
  units: FixedUnit[],
  dropsLeadingZero: boolean,
): string {
  let rest = Math.round(milliseconds);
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
    }).format(count);
  return fields.map(digits).join(':');
}
