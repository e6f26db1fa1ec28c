/** An empty form field or list is the same as no setting. */
export function isUnset(value: unknown): boolean {
  return value == null || value === '' || (Array.isArray(value) && !value.length);
}

/** No value was given, which is not an error. */
export function isMissing(input: unknown): boolean {
  return input == null || (typeof input === 'string' && /^[\s\p{Cf}]*$/u.test(input));
}
