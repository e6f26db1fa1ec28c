/**
 * Finds by bisection where a condition stops being true, and returns the first whole number at
 * which it is false. It must be true at `from` and false at `to`. `to` may be smaller than `from`.
 */
export function findBoundary(from: number, to: number, isTrueAt: (at: number) => boolean): number {
  while (Math.abs(to - from) > 1) {
    const middle = Math.floor((from + to) / 2);
    if (isTrueAt(middle)) from = middle;
    else to = middle;
  }
  return to;
}
