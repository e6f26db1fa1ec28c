/** Whether something is an object with named members, and not a list. */
export function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isText(value: unknown): value is string {
  return typeof value === 'string';
}

/** A list or a plain object, which is compared by value. */
export function isPlainData(value: object): boolean {
  return Array.isArray(value) || !value.constructor || value.constructor === Object;
}

/** An empty form field or list is the same as no setting. */
export function isUnset(value: unknown): boolean {
  return value == null || value === '' || (Array.isArray(value) && !value.length);
}

/** No value was given, which is not an error. */
export function isMissing(input: unknown): boolean {
  return isText(input) ? /^[\s\p{Cf}]*$/u.test(input) : input == null;
}

/** Reads a table by a user's key, so that "constructor" is a missing entry like any other. */
export function getOwn<T>(
  table: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Checks what an app's function returned. */
export function requireText(result: unknown): string {
  if (typeof result === 'string' || Number.isFinite(result)) return String(result);
  throw new TypeError('it returned no text');
}
