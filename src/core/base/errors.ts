/**
 * The kind of problem that a `DatelineError` is about.
 *
 * @example
 * const quiet: DatelineErrorCode[] = ['suspicious-epoch'];
 */
export type DatelineErrorCode =
  | 'invalid-value'
  | 'ambiguous-value'
  | 'suspicious-epoch'
  | 'invalid-time-zone'
  | 'unknown-format'
  | 'invalid-format'
  | 'invalid-locale';

/**
 * A problem with a value, format, zone or locale. The message quotes the input, names the
 * cause and gives the fix.
 *
 * @example
 * createFormatter({ onError: (error: DatelineError) => console.warn(error.code, error.message) });
 */
export class DatelineError extends Error {
  override readonly name: string = 'DatelineError';
  declare readonly code: DatelineErrorCode;

  constructor(code: DatelineErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** Creates an error whose message starts with the input: `"2013-02-30" is not a date…`. */
export function errorAbout(
  code: DatelineErrorCode,
  input: unknown,
  problem: string,
  cause?: unknown,
): DatelineError {
  return new DatelineError(code, `${quote(input)} ${problem}`, cause ? { cause } : {});
}

type ErrorMaker = (input: unknown, problem: string, cause?: unknown) => DatelineError;

export const invalidValue: ErrorMaker = (...about) => errorAbout('invalid-value', ...about);
export const ambiguousValue: ErrorMaker = (...about) => errorAbout('ambiguous-value', ...about);
export const invalidFormat: ErrorMaker = (...about) => errorAbout('invalid-format', ...about);
export const invalidLocale: ErrorMaker = (...about) => errorAbout('invalid-locale', ...about);

/** Returns any input as short text for a message. It never throws. */
export function quote(input: unknown): string {
  let text: string;
  try {
    text = typeof input === 'string' ? JSON.stringify(input.slice(0, 99)) : String(input);
    if (text.startsWith('[object')) text = JSON.stringify(input);
  } catch {
    text = typeof input;
  }
  return text.length > 98 ? `${text.slice(0, 98)}…` : text;
}

/**
 * Collects errors until a call has finished. If they went to `onError` at once, a `catch` in the
 * kit could swallow what a strict handler throws.
 */
export interface ErrorList {
  readonly errors: DatelineError[];
}

/** Records a problem that still leaves some text to show. A problem that leaves none is thrown. */
export function addError({ errors }: ErrorList, error: DatelineError): void {
  if (!errors.some(({ message }) => message === error.message)) errors.push(error);
}
