import { errorAbout } from '../base/errors.js';
import { own } from '../base/own.js';
import { addError, type ErrorList, type FormatCall } from './call.js';
import type { FormatOptions } from './settings.js';

/** Says what is wrong with an option's value and how to mend it, or nothing if it is good. */
export type OptionCheck = (value: unknown, name: string) => string | undefined;

export type OptionTable = Readonly<Record<string, OptionCheck>>;

/**
 * Every option of one kind of text. The compiler holds such a table to its interface, and a
 * component keeps the names in it off the DOM.
 */
export type OptionChecks<Options> = Readonly<Record<keyof Options, OptionCheck>>;

/** For an option that the code which uses it has to check, as a zone or a format. */
export const checkedElsewhere: OptionCheck = () => undefined;

export function oneOf(...choices: string[]): OptionCheck {
  return (value, name) =>
    choices.includes(value as string)
      ? undefined
      : `is not a ${name}. Use ${choices.join(' or ')}.`;
}

export function someOf(choices: readonly string[]): OptionCheck {
  return (list, name) =>
    Array.isArray(list) && list.length && list.every((each) => choices.includes(each))
      ? undefined
      : `cannot be ${name}. Give a list of some of: ${choices.join(', ')}.`;
}

export const checkBoolean: OptionCheck = (value, name) =>
  typeof value === 'boolean' ? undefined : `cannot be ${name}. Use true or false.`;

/** The settings that every component and call can override. */
export const FORMAT_CHECKS: OptionChecks<FormatOptions> = {
  locale: checkedElsewhere,
  timeZone: checkedElsewhere,
  inputTimeZone: checkedElsewhere,
  inputDateOrder: (order) =>
    order === 'DMY' || order === 'MDY' ? undefined : 'cannot be inputDateOrder. Use DMY or MDY.',
  epochUnit: checkedElsewhere,
  hour12: checkBoolean,
  titleFormat: checkedElsewhere,
};

/** Lays options over others, key by key. A bad one is recorded as an error and left out. */
export function mergeOptions<Options extends object>(
  call: ErrorList,
  checks: OptionTable,
  overrides: Options,
  base?: Options,
): Options {
  // In V8, a spread that then gains keys has a shape of its own, which makes every read of it slow.
  const merged = Object.assign({}, base) as Options;
  for (const name in overrides) {
    const value = overrides[name];
    const problem = value != null && own(checks, name)?.(value, name);
    if (problem) addError(call, errorAbout('invalid-format', value, problem));
    else if (value !== undefined) merged[name] = value;
  }
  return merged;
}

/** The call's value for a setting, else the provider's. A bad one is recorded and passed over. */
export function checkedSetting<Name extends 'hour12' | 'inputDateOrder'>(
  call: FormatCall,
  name: Name,
): FormatOptions[Name] {
  const good = (source: FormatOptions): FormatOptions[Name] =>
    mergeOptions(call, FORMAT_CHECKS, { [name]: source[name] })[name];
  return good(call.options) ?? good(call.settings) ?? undefined;
}
