import { errorAbout } from '../base/errors.js';
import { MAX_TEXT_LENGTH } from '../value/value.js';
import { balance } from './balance.js';
import { type Counts, countsOf, UNITS } from './units.js';

// Java signs each number, where ISO signs the whole.
const ISO_DURATION =
  /^(?<sign>[+-])?P(?!$)((?<year>-?[\d.]+)Y)?((?<month>-?[\d.]+)M)?((?<week>-?[\d.]+)W)?((?<day>-?[\d.]+)D)?(T(?!$)((?<hour>-?[\d.]+)H)?((?<minute>-?[\d.]+)M)?((?<second>-?[\d.]+)S)?)?$/i;

function countsOfText(text: string): Counts | undefined {
  const fields = ISO_DURATION.exec(text.trim().replaceAll(',', '.'))?.groups;
  const sign = fields?.sign === '-' ? -1 : 1;
  return fields && (UNITS.map((unit) => sign * +(fields[unit] ?? 0)) as Counts);
}

/** Reads milliseconds, ISO text or an object. The counts that come back are not negative. */
export function readDuration(input: unknown): { counts: Counts; isNegative: boolean } {
  const counts =
    typeof input === 'number'
      ? balance(input, ['day', 'hour', 'minute', 'second', 'millisecond'])
      : typeof input === 'string'
        ? input.length <= MAX_TEXT_LENGTH && countsOfText(input)
        : countsOf(input);
  const isNegative = counts && counts.some((count) => count < 0);
  if (!counts || !counts.every((count) => Number.isFinite(count) && !(isNegative && count > 0))) {
    throw errorAbout(
      'invalid-value',
      input,
      'is not a duration. Give milliseconds, text such as "PT1H30M", or { hours: 1, minutes: 30 }, all of one sign.',
    );
  }
  return { counts: counts.map(Math.abs) as Counts, isNegative: !!isNegative };
}
