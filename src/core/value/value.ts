import { DatelineError, invalidValue, quote } from '../base/errors.js';
import { MAX_TIME } from '../base/gregorian.js';

/** Longer text is refused before any regular expression sees it. */
export const MAX_TEXT_LENGTH = 256;

type ValueKind = 'instant' | 'wall-clock' | 'date' | 'time';

/** A value that has been read, and not yet placed in a zone. */
export interface Value {
  kind: ValueKind;
  /**
   * For an instant, its epoch milliseconds. For other kinds, the written fields
   * as if they were in UTC.
   */
  milliseconds: number;
  /** Nanoseconds beyond the millisecond. */
  nanoseconds: number;
  /** The zone or offset that an instant came with. */
  zone: string | undefined;
  /**
   * For kinds other than an instant: the `dateTime` attribute, at the precision that was written.
   */
  html: string | undefined;
  /**
   * It is set for "2010", "2010-06" and "--05-12". Those stand on their first
   * day, or in a leap year.
   */
  partial: 'year' | 'month' | 'month-day' | undefined;
  /** What the app gave, for error messages. */
  input: unknown;
}

export function createValue(
  input: unknown,
  kind: ValueKind,
  milliseconds: number,
  nanoseconds: number = 0,
  zone?: string,
  html?: string,
): Value {
  if (!(Math.abs(milliseconds) <= MAX_TIME)) throw impossibleDateError(input);
  return { kind, milliseconds, nanoseconds, zone, html, partial: undefined, input };
}

export function impossibleDateError(input: unknown): DatelineError {
  return invalidValue(
    input,
    'is not a date or time that exists. Check its fields, or give null for no date.',
  );
}

export function unreadableError(input: unknown): DatelineError {
  return invalidValue(
    input,
    'is not a date. Give a Date, an epoch or ISO text such as "2013-11-03", or read other text with strptime().',
  );
}

/** A value lacks what it is to be shown as. Falling back to another format would not fix that. */
export class UnsuitableValueError extends DatelineError {
  constructor(input: unknown, problem: string) {
    super('invalid-value', `${quote(input)} ${problem}`);
  }
}

export function missingDateError(input: unknown): DatelineError {
  return new UnsuitableValueError(input, 'has no date. Add one, or show only its time.');
}

export function missingYearError(input: unknown): DatelineError {
  return new UnsuitableValueError(input, 'has no year. Add one, or show only its month and day.');
}

/** Midnight at the start of year 1, which Go and .NET send for a time that was never set. */
export const UNSET_TIME = -62_135_596_800_000;

export function unsetTimeError(input: unknown): DatelineError {
  return invalidValue(input, 'is the unset time of Go and .NET. Give null for no date.');
}

export function reversedEndsError(start: unknown, end: unknown): DatelineError {
  return new UnsuitableValueError(start, `is after the end, ${quote(end)}. Swap them.`);
}

/** Throws for a time of day or a day with no year, which have no distance from anything. */
export function requireDay({ kind, partial, input }: Value): void {
  if (kind === 'time') throw missingDateError(input);
  if (partial === 'month-day') throw missingYearError(input);
}
