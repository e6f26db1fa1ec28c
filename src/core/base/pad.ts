/** Pads a whole number with zeros, after its sign. */
export function pad(number: number, width: number = 2): string {
  return number < 0 ? `-${pad(-number, width - 1)}` : `${number}`.padStart(width, '0');
}
