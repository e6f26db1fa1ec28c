import type { DatelineError } from '../base/errors.js';

/** Errors are kept until the work is done, so that no catch on the way swallows a strict `onError`. */
export interface ErrorList {
  readonly errors: DatelineError[];
}

/** Records a problem that the work carries on from. One that leaves no text is thrown instead. */
export function addError({ errors }: ErrorList, error: DatelineError): void {
  if (!errors.some(({ message }) => message === error.message)) errors.push(error);
}
