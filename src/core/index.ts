export { DatelineError, type DatelineErrorCode } from './base/errors.js';
export type { DurationOptions, DurationValue } from './duration/duration.js';
export type { Duration } from './duration/units.js';
export type { OrdinalOptions } from './format/ordinal.js';
export { createFormatter, type Formatter } from './formatter.js';
export type { Names } from './locale/names.js';
export type { CalendarOptions, Wording } from './relative/present.js';
export type { RelativeOptions } from './relative/relative.js';
export { strftime, type StrftimeOptions } from './strftime/strftime.js';
export { strptime, type StrptimeOptions } from './strptime/strptime.js';
export type {
  DateValue,
  Format,
  FormatFunction,
  FormatName,
  FormatOptions,
  Formats,
  LocaleSettings,
  Register,
  Settings,
  ZonedTime,
} from './types.js';
export { timeZoneFromCookie } from './zone/cookie.js';
