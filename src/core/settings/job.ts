import { DatelineError, errorAbout } from '../base/errors.js';
import type { DateFnsLocale, FormatOptions } from '../types.js';
import { findZone, type Zone, zoneError } from '../zone/zone.js';
import type { Language } from './language.js';
import type { Scope } from './scope.js';

/** One formatter call, or one render of a component. */
export interface Job<Options extends FormatOptions = FormatOptions> {
  scope: Scope;
  options: Options;
  /** Kept until the work is done, so that no catch on the way swallows a strict `onError`. */
  errors?: DatelineError[];
}

/** Does some work on an input and reports its errors. Missing or unusable input gives nothing. */
export function run<Options extends FormatOptions, Input, Result>(
  scope: Scope,
  options: Options | undefined,
  input: Input,
  work: (job: Job<Options>, input: Input) => Result,
): Result | undefined {
  if (isMissing(input)) return;
  const job: Job<Options> = { scope, options: options ?? ({} as Options), errors: undefined };
  let result: Result | undefined;
  try {
    result = work(job, input);
  } catch (error) {
    note(
      job,
      error instanceof DatelineError
        ? error
        : errorAbout('invalid-value', input, 'cannot be read. Give a Date or ISO text.', error),
    );
  }
  job.errors?.forEach((error) => scope.onError(error));
  return result;
}

export function isMissing(input: unknown): boolean {
  return input == null || input === '';
}

/** Records a problem that the job carries on from. */
export function note(job: Job, error: DatelineError): void {
  job.errors ??= [];
  if (!job.errors.some(({ message }) => message === error.message)) job.errors.push(error);
}

export function languageFor(job: Job, pin?: string | DateFnsLocale): Language {
  const { scope } = job;
  const locale = pin ?? job.options.locale ?? scope.locale;
  const language = scope.language(locale === 'auto' ? scope.viewer().locale : locale);
  if (language.error) note(job, language.error);
  return language;
}

/** The zone with a name, or nothing once the name is noted as unusable. */
export function zoneFor(job: Job, name: string): Zone | undefined {
  const meant = name === 'auto' ? job.scope.viewer().timeZone : name;
  const zone = findZone(meant);
  if (!zone) note(job, zoneError(meant));
  return zone;
}
