import { DAY } from '../../base/gregorian.js';
import { normalizeCharacters } from '../tidy.js';
import { countsOfWords } from './read-words.js';
import { balance, DAYS_AND_BELOW, timePart, type UnitCounts, UNITS } from './units.js';

// The groups are named after the units. ISO puts a sign on the whole, and Java on each number.
const ISO =
  /^(?<sign>[+-])?P(?!$)((?<year>-?[\d.]+)Y)?((?<month>-?[\d.]+)M)?((?<week>-?[\d.]+)W)?((?<day>-?[\d.]+)D)?(T(?!$)((?<hour>-?[\d.]+)H)?((?<minute>-?[\d.]+)M)?((?<second>-?[\d.]+)S)?)?$/i;

const CLOCK = /(?<sign>[+-])?(?<hour>\d+):(?<minute>[0-5]\d):(?<second>[0-5]\d(\.\d+)?)$/;

// Days before a clock, with the sign of the whole: .NET's -1.02:30:00, SQL's -1 2:30:00, Oracle's +01 02:30:00
const DAYS = /^(?<sign>[+-])?(?<day>\d+)[. ]$/;

// In Django the sign belongs to the days alone, so minus 90 minutes is "-1 22:30:00". Its
// text is recognised by a padded hour after an unpadded day, and by having microseconds
// only if they are not zero.
const DJANGO = /^-[1-9]\d* \d\d:\d\d:\d\d(?!\.0+$)(\.\d{6})?$/;

function toCounts(fields: Record<string, string | undefined>): UnitCounts {
  const sign = fields.sign === '-' ? -1 : 1;
  return UNITS.map((unit) => sign * +(fields[unit] ?? 0)) as UnitCounts;
}

export function countsOfText(input: string): UnitCounts | undefined {
  const text = normalizeCharacters(input);
  const iso = ISO.exec(text.replaceAll(',', '.'));
  if (iso) return toCounts(iso.groups!);

  const clock = CLOCK.exec(text);
  if (!clock) return countsOfWords(text);
  const before = text.slice(0, clock.index);
  if (!before) return toCounts(clock.groups!);

  const days = !clock.groups!.sign && DAYS.exec(before)?.groups;
  if (days && !DJANGO.test(text)) return toCounts({ ...clock.groups, ...days });
  // PostgreSQL's 1 year 3 days -02:30:00, and Python's -1 day, 22:30:00
  const counts = days ? toCounts(days) : countsOfWords(before);
  return counts && !timePart(counts) ? withClock(counts, toCounts(clock.groups!)) : undefined;
}

function withClock(counts: UnitCounts, clock: UnitCounts): UnitCounts {
  const [years, months, , days] = counts;
  if (days * timePart(clock) >= 0)
    return counts.map((count, index) => count + clock[index]!) as UnitCounts;
  const [, , , ...balanced] = balance(days * DAY + timePart(clock), DAYS_AND_BELOW);
  return [years, months, counts[2], ...balanced];
}
