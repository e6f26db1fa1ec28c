/**
 * The whole number nearest to `from` at which something no longer holds. It must hold at `from`, and not
 * at `to`, which may be on either side.
 */
export function findBoundary(from: number, to: number, isTrueAt: (at: number) => boolean): number {
  while (Math.abs(to - from) > 1) {
    const middle = Math.floor((from + to) / 2);
    if (isTrueAt(middle)) from = middle;
    else to = middle;
  }
  return to;
}
