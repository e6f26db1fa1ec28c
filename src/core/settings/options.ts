import { addError, errorAbout, type ErrorList } from '../base/errors.js';
import { getOwn, isText } from '../base/guards.js';
import type { FormatOptions } from '../types/options.js';

/** Says what is wrong with an option's value and how to mend it, or nothing if it is good. */
export type OptionCheck = (value: unknown, name: string) => string | undefined;

export type OptionTable = Readonly<Record<string, OptionCheck>>;

/**
 * Every option of one kind of text. The compiler holds such a table to its interface, and a
 * component keeps the names in it off the DOM.
 */
export type OptionChecks<Options> = Readonly<Record<keyof Options, OptionCheck>>;

/** For an option that the code which uses it has to check, as a zone or a format. */
export const checkedWhereUsed: OptionCheck = () => undefined;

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

export const checkText: OptionCheck = (value, name) =>
  isText(value) ? undefined : `cannot be ${name}. Give text.`;

/** The settings that every component and call can override. */
export const FORMAT_CHECKS: OptionChecks<FormatOptions> = {
  locale: checkedWhereUsed,
  formatLocale: checkedWhereUsed,
  timeZone: checkedWhereUsed,
  inputTimeZone: checkedWhereUsed,
  inputDateOrder: (order) =>
    order === 'DMY' || order === 'MDY' ? undefined : 'cannot be inputDateOrder. Use DMY or MDY.',
  epochUnit: checkedWhereUsed,
  hour12: checkBoolean,
  titleFormat: checkedWhereUsed,
};

/** An option's value if it is good. A bad one is recorded as an error, and gives nothing. */
export function checkOption<Value>(
  list: ErrorList,
  checks: OptionTable,
  name: string,
  value: Value,
): Value | undefined {
  const problem = value != null && getOwn(checks, name)?.(value, name);
  if (!problem) return value;
  addError(list, errorAbout('invalid-format', value, problem));
}

/** A new object, with the good options laid over the base key by key. */
export function mergeOptions<Options extends object>(
  list: ErrorList,
  checks: OptionTable,
  overrides: Options,
  base?: Options,
): Options {
  // In V8, a spread that then gains keys has a shape of its own, which makes every read of it slow.
  const merged = Object.assign({}, base) as Options;
  for (const name in overrides) {
    const value = checkOption(list, checks, name, overrides[name]);
    if (value !== undefined) merged[name] = value;
  }
  return merged;
}
