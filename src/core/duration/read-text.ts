// Groups are named after units. Each holds a number that may have its own sign.
import { DAY } from '../base/gregorian.js';
import { plainCharacters } from '../value/tidy.js';
import { balance, DAYS_AND_BELOW } from './balance.js';
import { type Counts, timePart, UNITS } from './units.js';

// Java signs each number, where ISO signs the whole.
const ISO =
  /^(?<sign>[+-])?P(?!$)((?<year>-?[\d.]+)Y)?((?<month>-?[\d.]+)M)?((?<week>-?[\d.]+)W)?((?<day>-?[\d.]+)D)?(T(?!$)((?<hour>-?[\d.]+)H)?((?<minute>-?[\d.]+)M)?((?<second>-?[\d.]+)S)?)?$/i;

const CLOCK = /(?<hour>\d+):(?<minute>[0-5]\d):(?<second>[0-5]\d(\.\d+)?)$/;

/** What may stand before a clock. Here `sign` is that of the whole, and `clockSign` the clock's. */
const BEFORE_CLOCK = {
  // 01:30:00, -1.02:30:00
  dotNet: /^(?<sign>[+-])?((?<day>\d+)\.)?$/,
  // 1 02:30:00
  django: /^(?<day>-?\d+) $/,
  // 1 year 2 mons 3 days 02:30:00, also with no clock; Python's 1 day, 2:30:00
  postgres:
    /^((?<year>[+-]?\d+) years? ?)?((?<month>[+-]?\d+) mon(th)?s? ?)?((?<day>[+-]?\d+) days?,? ?)?(?<clockSign>[+-])?$/i,
};

function toCounts(fields: Record<string, string | undefined>): Counts {
  const sign = fields.sign === '-' ? -1 : 1;
  return UNITS.map((unit) => sign * +(fields[unit] ?? 0)) as Counts;
}

export function countsOfText(input: string): Counts | undefined {
  const text = plainCharacters(input);
  const iso = ISO.exec(text.replaceAll(',', '.'));
  if (iso) return toCounts(iso.groups!);

  const clock = CLOCK.exec(text);
  const layouts = clock
    ? Object.values(BEFORE_CLOCK)
    : /\w$/.test(text)
      ? [BEFORE_CLOCK.postgres]
      : [];
  const before = layouts
    .map((layout) => layout.exec(text.slice(0, clock?.index)))
    .find(Boolean)?.groups;
  if (!before) return;
  const counts = toCounts(before);
  const clockCounts = toCounts({ ...clock?.groups, sign: before.sign ?? before.clockSign });
  const [years, months, , days] = counts;
  if (days * timePart(clockCounts) >= 0)
    return counts.map((count, index) => count + clockCounts[index]!) as Counts;
  // Django and Python write minus 90 minutes as -1 day and 22:30:00.
  const [, , ...balanced] = balance(days * DAY + timePart(clockCounts), DAYS_AND_BELOW);
  return [years, months, ...balanced];
}
