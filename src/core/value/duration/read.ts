import { pad } from '../../base/digits.js';
import { ambiguousValue, invalidValue } from '../../base/errors.js';
import { SECOND } from '../../base/gregorian.js';
import { isText } from '../../base/guards.js';
import type { FixedUnit, InputUnit } from '../../types/duration-options.js';
import { normalizeCharacters } from '../tidy.js';
import { MAX_TEXT_LENGTH } from '../value.js';
import { countsOfText } from './read-text.js';
import { balanceExactly, countsOf, FIXED_LENGTHS, type UnitCounts, withOneSign } from './units.js';

export interface ParsedDuration {
  /** The counts without their sign. */
  counts: UnitCounts;
  isNegative: boolean;
  /** Whether the value names its units, as "PT90M" does. A number does not. */
  hasGivenUnits: boolean;
  input: unknown;
}

/**
 * The members that are read from other libraries' durations. None of those libraries is imported.
 */
interface LibraryDuration {
  /** Moment and Day.js */
  asMilliseconds?(): number;
  toISOString?(): string;
  $ms?: number;
  /** node-pg */
  toPostgres?: unknown;
  /** protobuf */
  seconds?: unknown;
  nanos?: unknown;
}

export function readDuration(input: unknown, unit?: InputUnit): ParsedDuration {
  const read = (unit && readInUnit(input, unit)) ?? readAny(input);
  const counts = typeof read === 'number' ? balanceExactly(read) : read;
  const isNegative = !!counts?.some((count) => count < 0);
  if (!counts?.every((count) => Number.isFinite(count) && !(isNegative && count > 0)))
    throw invalidValue(input, problemWith(input, unit));
  return {
    counts: isNegative ? (counts.map(Math.abs) as UnitCounts) : counts,
    isNegative,
    hasGivenUnits: counts === read,
    input,
  };
}

/** Returns the milliseconds in a number of some unit, or `undefined` for any other value. */
function readInUnit(input: unknown, unit: InputUnit): number | undefined {
  const text = typeof input === 'object' ? '' : normalizeCharacters(String(input));
  if (text.length > MAX_TEXT_LENGTH || !/^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(text)) return;
  const length = FIXED_LENGTHS[unit.slice(0, -1) as FixedUnit];
  // A thousandth is not exact in floating point, and a thousand is.
  return length < 1 ? +text / Math.round(1 / length) : +text * length;
}

/**
 * Returns counts, or milliseconds for a value that names no units, or
 * `undefined` if it is no duration.
 */
function readAny(input: unknown): UnitCounts | number | undefined {
  if (typeof input === 'number' || typeof input === 'bigint') return Number(input);
  if (isText(input)) {
    if (input.length > MAX_TEXT_LENGTH) return;
    // Grafana and Moment mean months by it. Beside hours or in "6M30S", it can only be minutes.
    if (/^\P{L}*\p{Nd}\s*M(?!\p{L})[^S]*$/u.test(input))
      throw ambiguousValue(input, 'could be months or minutes. Write "mo" or "min" for the M.');
    return countsOfText(input);
  }

  const object = input as LibraryDuration;
  if (object.asMilliseconds) {
    const iso = object.toISOString!();
    // Day.js also turns any long number of milliseconds into months. Those have hours left over.
    const hasMonths = /^[^T]*[YM]/.test(iso) && !('$ms' in object && iso.includes('T'));
    return hasMonths ? countsOfText(iso) : object.asMilliseconds();
  }
  if (object.toPostgres || object.constructor?.name === 'PostgresInterval') {
    // The interval of node-pg has a key only for each unit that is not zero.
    const counts = countsOf({ ...object });
    return counts ? withOneSign(counts) : countsOf(input);
  }
  const { seconds = 0, nanos = 0 } = object;
  const isProtobuf =
    (object.nanos != null || typeof seconds !== 'number') &&
    Object.keys(object).every((key) => /^(seconds|nanos|\$\w+)$/.test(key));
  if (isProtobuf && /^-?\d+,-?\d+$/.test(`${seconds},${nanos}`))
    return Number(`${seconds}`) * SECOND + Number(nanos) / 1e6;
  return countsOf(input);
}

function problemWith(input: unknown, unit: InputUnit | undefined): string {
  if (isText(input) && !unit && Number.isFinite(readInUnit(input, 'seconds')))
    return 'is not a duration, because it has no unit. Set inputUnit, for example to "seconds".';
  const [, sign, first, last] = (isText(input) && /^\s*(-?)(\d+):([0-5]\d)\s*$/.exec(input)) || [];
  return first
    ? `could be minutes and seconds, or hours and minutes. Give "${sign}${Math.floor(+first / 60)}:${pad(+first % 60)}:${last}" or "${sign}${first}:${last}:00".`
    : `is not a duration. Give ${unit ?? 'milliseconds'}, text such as "PT1H30M" or "01:30:00", or { hours: 1, minutes: 30 }, all of one sign.`;
}
