// Settings can be written inline, so they count as equal if their content is. This file has the one
// rule for what content is, and the three things that are done by it: compare, key and copy.

import { isText } from '../base/guards.js';
import { isIntlLocale } from '../locale/tag.js';

type Data = Record<string, unknown>;

/** It is deeper than any setting, and ends the walk through an object that contains itself. */
const MAX_DEPTH = 12;

function isObject(value: unknown, depth: number): value is Data {
  return typeof value === 'object' && value !== null && depth <= MAX_DEPTH;
}

/** Arrays and plain objects have content. Functions and class instances equal only themselves. */
function hasContent(value: unknown, depth: number): value is Data {
  return (
    isObject(value, depth) &&
    (Array.isArray(value) || !value.constructor || value.constructor === Object)
  );
}

/** Compares by content. React elements, dates and `Intl.Locale` objects are compared by theirs too. */
export function isSame(a: unknown, b: unknown, depth: number = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a, depth) || !isObject(b, depth) || a.constructor !== b.constructor) return false;
  const isReactElement = a.$$typeof && a.props;
  if (isReactElement && a.$$typeof === b.$$typeof) {
    return a.type === b.type && a.key === b.key && isSame(a.props, b.props, depth + 1);
  }
  // Dates and the objects of Temporal and date libraries have no visible fields, but they have JSON.
  if (typeof a.toJSON === 'function')
    return isSame(a.toJSON(), (b.toJSON as () => unknown)?.(), depth + 1);
  if (isIntlLocale(a)) return `${a}` === `${b}`;
  // `memo` and `forwardRef` return plain objects, but those are components, and so compare by identity.
  if (a.$$typeof) return false;
  return (
    hasContent(a, depth) &&
    Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key], depth + 1))
  );
}

/**
 * Returns a key that is equal for equal content. Unlike `isSame`, a key finds its match among
 * hundreds without comparing each. `idOf` numbers the objects that have no content.
 */
export function toContentKey(
  value: unknown,
  idOf: (instance: object) => number,
  depth: number = 0,
): string {
  if (isText(value)) return `${value.length}"${value}`;
  if (Object(value) !== value) return String(value);
  if (!hasContent(value, depth)) return `#${idOf(value as object)}`;
  let text = Array.isArray(value) ? '[' : '{';
  for (const key in value)
    text += `${key.length}"${key}${toContentKey(value[key], idOf, depth + 1)},`;
  return `${text}}`;
}

export function copyContent(value: unknown, depth: number = 0): unknown {
  if (!hasContent(value, depth)) return value;
  const copy = (each: unknown): unknown => copyContent(each, depth + 1);
  if (Array.isArray(value)) return value.map(copy);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copy(each)]));
}
