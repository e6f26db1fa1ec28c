/** Checks what an app's function returned. */
export function toText(result: unknown): string {
  if (typeof result === 'string' || Number.isFinite(result)) return String(result);
  throw new TypeError('it returned no text');
}
