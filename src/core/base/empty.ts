/** An empty form field or list is the same as no setting. */
export function isUnset(value: unknown): boolean {
  return value == null || value === '' || (Array.isArray(value) && !value.length);
}

/** No value was given, which is not an error. */
export function isMissing(input: unknown): boolean {
  if (typeof input !== 'string') return input == null;
  // Most text starts with a year of this millennium, and is spared the slow pattern.
  return input[0] !== '2' && /^[\s\p{Cf}]*$/u.test(input);
}
