import { normalizeCharacters } from '../tidy.js';
import { countsOfWords } from './read-words.js';
import { timeLength, type UnitCounts, UNITS, withOneSign } from './units.js';

// The groups are named after the units. ISO puts a sign on the whole, and Java on each number.
const ISO =
  /^(?<sign>[+-])?P(?!$)((?<year>-?[\d.]+)Y)?((?<month>-?[\d.]+)M)?((?<week>-?[\d.]+)W)?((?<day>-?[\d.]+)D)?(T(?!$)((?<hour>-?[\d.]+)H)?((?<minute>-?[\d.]+)M)?((?<second>-?[\d.]+)S)?)?$/i;

const CLOCK = /(?<sign>[+-])?(?<hour>\d+):(?<minute>[0-5]\d):(?<second>[0-5]\d(\.\d+)?)$/;

// Days before a clock, with the sign of the whole: .NET's -1.02:30:00 and -1:2:30:00, SQL's -1 2:30:00, and
// Oracle's +01 02:30:00.
const DAYS = /^(?<sign>[+-])?(?<day>\d+)[.: ]$/;

// A video's timecode, 01:02:03:04, looks like .NET's "g" and "G". But "g" pads neither its days nor its
// hours, and "G" always has a fraction.
const TIMECODE = /^0\d:\d+:\d+:|^\d+:(0\d|2[4-9]|[3-9]\d):\d\d:\d\d$/;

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
  if (iso) return withOneSign(toCounts(iso.groups!));
  if (TIMECODE.test(text)) return;

  // In many languages, .NET writes the fraction with a comma.
  const clock = CLOCK.exec(text.replace(/,(?=\d+$)/, '.'));
  if (!clock) return countsOfWords(text);
  const before = text.slice(0, clock.index);
  if (!before) return toCounts(clock.groups!);

  const days = !clock.groups!.sign && DAYS.exec(before)?.groups;
  if (days && !DJANGO.test(text)) return toCounts({ ...clock.groups, ...days });
  // PostgreSQL's 1 year 3 days -02:30:00, and Python's -1 day, 22:30:00
  const counts = days ? toCounts(days) : countsOfWords(before);
  if (!counts || timeLength(counts)) return;
  const time = toCounts(clock.groups!);
  return withOneSign(counts.map((count, index) => count + time[index]!) as UnitCounts);
}
