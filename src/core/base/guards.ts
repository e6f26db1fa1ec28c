/** Whether something is an object with named members, and not a list. */
export function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isText(value: unknown): value is string {
  return typeof value === 'string';
}

/** A list or a plain object, which is compared by value. */
export function isData(value: object): boolean {
  return Array.isArray(value) || !value.constructor || value.constructor === Object;
}
