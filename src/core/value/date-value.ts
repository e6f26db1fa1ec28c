import type { JsonInstant } from './read-json.js';

/**
 * A value to show: a Date, an epoch number, text, a Temporal object, a Moment, Day.js, Luxon or
 * other object with `toDate()`, or the JSON of Firestore, protobuf, MongoDB or PHP. `null`,
 * `undefined` and blank text are a missing value.
 *
 * @example
 * const values: DateValue[] = [new Date(), 1383506538000, '2013-11-03', null];
 */
export type DateValue =
  | Date
  | number
  | bigint
  | string
  | { toDate(...args: never[]): Date }
  | { toJSDate(): Date }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` }
  | JsonInstant
  | null
  | undefined;
