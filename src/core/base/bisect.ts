/**
 * The whole number nearest to `from` at which something no longer holds. It must hold at `from`, and not
 * at `to`, which may be on either side.
 */
export function firstFailure(from: number, to: number, holds: (at: number) => boolean): number {
  while (Math.abs(to - from) > 1) {
    const middle = Math.floor((from + to) / 2);
    if (holds(middle)) from = middle;
    else to = middle;
  }
  return to;
}
