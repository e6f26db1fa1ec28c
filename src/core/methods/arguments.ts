// Sorts the arguments of a method into the options of its entry function.

import { isRecord } from '../base/guards.js';
import { isCustom } from '../format/with-format.js';
import type { FormatDefinition } from '../types/formats.js';

/** Returns a method's options. `map()` and charts pass an index in their place. */
export function optionsIn(argument: unknown): object {
  return isRecord(argument) ? (argument as object) : {};
}

/** Returns the options of a method whose second argument is a format, or options in its place. */
export function withFormatOption(format: unknown, options: unknown): object {
  // `map()` and charts pass an index or a list here, which is not meant for the kit.
  if (typeof format === 'number' || Array.isArray(format)) return {};
  const second = isOptions(format) ? withFieldsAsFormat(format) : { format };
  return options ? Object.assign({}, options, second) : second;
}

// The options of dates and ranges. `timeZone` and `hour12` are not here, because they are options of Intl
// too. It is not made from the tables of checks, since an app may not have that of ranges.
// `dateOrder` has no effect, and is here so that the result of `useDateSettings` can be spread.
const KIT_OPTION =
  /^(locale|format(Locale)?|input(TimeZone|DateOrder)|epochUnit|weekStartsOn|dateOrder|preset|steps|separator|(title|start|end)Format|endExclusive|(start|end)(Optional|Fallback))$/;

/** Returns whether a second argument is options, such as `{ locale: 'de' }`, and not a format. */
function isOptions(argument: unknown): argument is Record<string, unknown> {
  if (!isRecord(argument)) return false;
  const names = Object.keys(argument as object).filter((name) => KIT_OPTION.test(name));
  // `{ pattern, locale }` is a format that is pinned to a locale.
  if ('pattern' in (argument as object)) return names.some((name) => name !== 'locale');
  return names.length > 0 && !isCustom(argument as FormatDefinition);
}

/**
 * Moves Intl's options or a `pattern` into `format`: `{ month, locale }` becomes
 * `{ format: { month }, locale }`.
 */
function withFieldsAsFormat(given: Record<string, unknown>): object {
  const options: Record<string, unknown> = {};
  const fields: typeof options = {};
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const isOption =
      given.format != null || KIT_OPTION.test(name) || /^(timeZone|hour12)$/.test(name);
    if (isOption) options[name] = value;
    else fields[name] = value;
  }
  return Object.keys(fields).length ? { ...options, format: fields } : options;
}
