import { errorAbout } from '../base/errors.js';
import { own } from '../base/own.js';
import { addError, type FormatCall } from './call.js';
import type { FormatOptions } from './settings.js';

/** Says what is wrong with an option's value and how to mend it, or nothing if it is good. */
export type OptionCheck = (value: unknown, name: string) => string | undefined;

/**
 * Every option of one kind of text. The compiler holds such a table to its interface, and a
 * component keeps the names in it off the DOM.
 */
export type OptionChecks<Options> = Readonly<Record<keyof Options, OptionCheck>>;

/** For an option that the code which uses it has to check, as a zone or a format. */
export const checkedInUse: OptionCheck = () => undefined;

export function oneOf(...choices: string[]): OptionCheck {
  return (value, name) =>
    choices.includes(value as string)
      ? undefined
      : `is not a ${name}. Use ${choices.join(' or ')}.`;
}

/** The settings that every component and call can override. */
export const FORMAT_OPTIONS: OptionChecks<FormatOptions> = {
  locale: checkedInUse,
  timeZone: checkedInUse,
  inputTimeZone: checkedInUse,
  epochUnit: checkedInUse,
};

/** Lays options over others, key by key. A bad one is recorded as an error and left out. */
export function mergeOptions<Options extends object>(
  call: FormatCall,
  checks: Readonly<Record<string, OptionCheck>>,
  overrides: Options,
  base?: Options,
): Options {
  const merged = { ...base } as Options;
  for (const name in overrides) {
    const value = overrides[name];
    const problem = value != null && own(checks, name)?.(value, name);
    if (problem) addError(call, errorAbout('invalid-format', value, problem));
    else if (value !== undefined) merged[name] = value;
  }
  return merged;
}
