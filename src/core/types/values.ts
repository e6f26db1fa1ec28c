// The values that an app can give the kit to show.

/**
 * A value to show: a Date, an epoch number, text, a Temporal object, a Moment, Day.js, Luxon or
 * other object with `toDate()`, or the JSON of Firestore, protobuf, MongoDB, PHP or a calendar API. `null`,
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
  | { year: number; month: number; day: number }
  // Calendar APIs
  | { dateTime: string; timeZone?: string | null | undefined }
  | { date: string }
  | null
  | undefined;

type Integer = number | string | bigint;

/** The objects in which back ends send an instant as JSON. */
type JsonInstant =
  // Firestore and protobuf
  | { seconds: Integer; nanoseconds?: number | undefined; nanos?: number | undefined }
  | { _seconds: number; _nanoseconds: number }
  // MongoDB
  | { $date: string | number | { $numberLong: string } }
  // PHP
  | { date: string; timezone: string; timezone_type?: number | undefined };

export type EpochUnit = 'milliseconds' | 'seconds' | 'microseconds' | 'nanoseconds';

/**
 * A length of time in named units. A `Temporal.Duration` is one too.
 *
 * @example
 * const flight: Duration = { hours: 7, minutes: 45 };
 */
export interface Duration {
  readonly years?: number | undefined;
  readonly months?: number | undefined;
  readonly weeks?: number | undefined;
  readonly days?: number | undefined;
  readonly hours?: number | undefined;
  readonly minutes?: number | undefined;
  readonly seconds?: number | undefined;
  readonly milliseconds?: number | undefined;
}

/**
 * A number, ISO 8601, clock or English text, an object of units, or a duration of Moment, Day.js or protobuf.
 *
 * @example
 * const lengths: DurationValue[] = [5_400_000, 'PT1H30M', { hours: 1, minutes: 30 }];
 */
export type DurationValue =
  | number
  | bigint
  | string
  | Duration
  | { asMilliseconds(): number }
  | { seconds: Integer; nanos?: number | undefined }
  | null
  | undefined;

/** A period of the calendar that two times can both be in. */
export type Period = 'day' | 'week' | 'month' | 'year';

/** A day of the week, from 0 for Sunday to 6 for Saturday, as date-fns and react-day-picker count. */
export type Weekday = 0 | 1 | 2 | 3 | 4 | 5 | 6;
