import { addError, type ErrorList, invalidFormat } from '../base/errors.js';
import { getOwn, isText } from '../base/guards.js';
import type { FormatOptions } from '../types/options.js';

/** Returns what is wrong with an option's value and how to fix it, or `undefined` if it is good. */
export type OptionCheck = (value: unknown, name: string) => string | undefined;

export type OptionTable = Readonly<Record<string, OptionCheck>>;

/**
 * A check for every option of one feature. The compiler makes sure that no option is missing from
 * it, and the feature's component keeps each name in it off the DOM.
 */
export type OptionChecks<Options> = Readonly<Record<keyof Options, OptionCheck>>;

/**
 * Accepts any value. It is for options such as a zone or a format, which are
 * checked when they are used.
 */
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

/** The limit for a pattern, and for any option that is text. Such text is repeated in every row. */
export const MAX_OPTION_LENGTH = 1024;

export const checkText: OptionCheck = (value, name) => {
  if (!isText(value)) return `cannot be ${name}. Give text.`;
  if (value.length > MAX_OPTION_LENGTH) return `cannot be ${name}. Give at most 1,024 characters.`;
};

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
  weekStartsOn: (day) =>
    [0, 1, 2, 3, 4, 5, 6].includes(day as number)
      ? undefined
      : 'cannot be weekStartsOn. Use 0 for Sunday to 6.',
  titleFormat: checkedWhereUsed,
};

/** Returns an option's value if it is good. A bad one is reported, and returns `undefined`. */
export function checkOption<Value>(
  list: ErrorList,
  checks: OptionTable,
  name: string,
  value: Value,
): Value | undefined {
  const problem = value != null && getOwn(checks, name)?.(value, name);
  if (!problem) return value;
  addError(list, invalidFormat(value, problem));
}

/**
 * Returns a new object with the good options merged over the base. Bad ones are
 * reported and left out.
 */
export function mergeOptions<Options extends object>(
  list: ErrorList,
  checks: OptionTable,
  overrides: Options,
  base?: Options,
): Options {
  // In V8, an object made by spreading gets a shape of its own when it gains keys,
  // which makes reads slow.
  const merged = Object.assign({}, base) as Options;
  for (const name in overrides) {
    const value = checkOption(list, checks, name, overrides[name]);
    if (value !== undefined) merged[name] = value;
  }
  return merged;
}
