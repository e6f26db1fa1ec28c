import { isPlainData } from '../base/guards.js';
import { isIntlLocale } from '../locale/tag.js';

const MAX_DEPTH = 12;

/** Compares settings: data and elements by value, functions and instances by identity. */
export function isSame(a: unknown, b: unknown, depth: number = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || a.constructor !== b.constructor || depth > MAX_DEPTH) {
    return false;
  }
  const isReactElement = a.$$typeof && a.props;
  if (isReactElement && a.$$typeof === b.$$typeof) {
    return a.type === b.type && a.key === b.key && isSame(a.props, b.props, depth + 1);
  }
  // Dates, and the objects of Temporal and date libraries, keep their state out of sight.
  if (typeof a.toJSON === 'function')
    return isSame(a.toJSON(), (b.toJSON as () => unknown)?.(), depth + 1);
  if (isIntlLocale(a)) return `${a}` === `${b}`;
  // What memo and forwardRef give is a component, which is itself or not.
  if (a.$$typeof) return false;
  return (
    isPlainData(a) && Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key], depth + 1))
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
