/**
 * What went wrong.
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
 * A problem with a value, format, zone or locale. The message quotes the input, names the cause and
 * gives the fix.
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

/** Makes an error whose message starts with the input. */
export function errorAbout(
  code: DatelineErrorCode,
  input: unknown,
  problem: string,
  cause?: unknown,
): DatelineError {
  return new DatelineError(code, `${quote(input)} ${problem}`, cause ? { cause } : {});
}

/** Shows any input in a message, cut short, and without ever throwing. */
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

/** Errors are kept until the work is done, so that no catch on the way swallows a strict `onError`. */
export interface ErrorList {
  readonly errors: DatelineError[];
}

/** Records a problem that the work carries on from. One that leaves no text is thrown instead. */
export function addError({ errors }: ErrorList, error: DatelineError): void {
  if (!errors.some(({ message }) => message === error.message)) errors.push(error);
}
