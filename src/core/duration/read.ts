import { errorAbout } from '../base/errors.js';
import { MAX_TEXT_LENGTH } from '../value/value.js';
import { balanceWhole } from './balance.js';
import { countsOfText } from './read-text.js';
import { type Counts, countsOf } from './units.js';

/** Reads milliseconds, ISO text or an object. The counts that come back are not negative. */
export function readDuration(input: unknown): { counts: Counts; isNegative: boolean } {
  const counts =
    typeof input === 'number'
      ? balanceWhole(input)
      : typeof input === 'string'
        ? input.length <= MAX_TEXT_LENGTH && countsOfText(input)
        : countsOf(input);
  const isNegative = counts && counts.some((count) => count < 0);
  if (!counts || !counts.every((count) => Number.isFinite(count) && !(isNegative && count > 0))) {
    throw errorAbout(
      'invalid-value',
      input,
      'is not a duration. Give milliseconds, text such as "PT1H30M" or "01:30:00", or { hours: 1, minutes: 30 }, all of one sign.',
    );
  }
  return { counts: counts.map(Math.abs) as Counts, isNegative: !!isNegative };
}
