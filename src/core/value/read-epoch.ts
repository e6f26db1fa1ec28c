import { createValue, type Value } from './value.js';

/** Reads a number of milliseconds. A double holds a present-day epoch to the microsecond. */
export function readEpoch(input: unknown, milliseconds: number, zone?: string): Value {
  const whole = Math.floor(milliseconds + 0.0005);
  const microseconds = Math.abs(Math.round((milliseconds - whole) * 1000));
  return createValue(input, 'instant', whole, microseconds * 1000, zone);
}
