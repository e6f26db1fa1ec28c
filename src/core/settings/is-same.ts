import { isPlainData } from '../base/guards.js';
import { isIntlLocale } from '../locale/tag.js';

const MAX_DEPTH = 12;

/**
 * Compares deeply: plain data and React elements by content, functions and class
 * instances by identity.
 */
export function isSame(a: unknown, b: unknown, depth: number = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor || depth > MAX_DEPTH) {
    return false;
  }
  const isReactElement = a.$$typeof && a.props;
  if (isReactElement && a.$$typeof === b.$$typeof) {
    return a.type === b.type && a.key === b.key && isSame(a.props, b.props, depth + 1);
  }
  // Dates and the objects of Temporal and date libraries have no visible
  // fields, but they have JSON.
  if (typeof a.toJSON === 'function')
    return isSame(a.toJSON(), (b.toJSON as () => unknown)?.(), depth + 1);
  if (isIntlLocale(a)) return `${a}` === `${b}`;
  // `memo` and `forwardRef` return plain objects, but those are components, and
  // so compare by identity.
  if (a.$$typeof) return false;
  return (
    isPlainData(a) && Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key], depth + 1))
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
