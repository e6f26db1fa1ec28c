import { type Gender, printOrdinal } from '../locale/ordinal.js';
import { choose } from '../settings/choose.js';
import { type Job, languageFor } from '../settings/job.js';
import type { FormatOptions, Shown } from '../types.js';

/**
 * The options of `<Ordinal>` and `formatter.ordinal`.
 *
 * @example
 * const options: OrdinalOptions = { locale: 'fr', gender: 'feminine' };
 */
export interface OrdinalOptions extends FormatOptions {
  /** The gender of the thing counted. Default: `"masculine"`. */
  gender?: Gender | undefined;
}

export function showOrdinal(job: Job<OrdinalOptions>, input: unknown): Shown {
  const gender = choose(job, 'gender', ['masculine', 'feminine']);
  return { text: printOrdinal(input, languageFor(job).tag, gender) };
}
