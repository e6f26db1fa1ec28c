/**
 * A value to show: a Date, an epoch number, text, a Temporal object, or a Moment, Day.js, Luxon or
 * other object with `toDate()`. `null`, `undefined` and `""` are a missing value.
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
  | null
  | undefined;
