import { errorAbout } from '../base/errors.js';
import type { FormatOptions } from '../types.js';
import { type Job, note } from './job.js';

/** Reads an option that has a few choices. The first is the default, also after a mistake. */
export function choose<Options extends FormatOptions, Name extends keyof Options & string>(
  job: Job<Options>,
  name: Name,
  choices: NonNullable<Options[Name]>[],
): NonNullable<Options[Name]> {
  const choice = job.options[name] ?? choices[0]!;
  if (choices.includes(choice)) return choice;
  note(job, errorAbout('invalid-format', choice, `is not a ${name}. Use ${choices.join(' or ')}.`));
  return choices[0]!;
}
