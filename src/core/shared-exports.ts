// The names without React that are the same in every entry, since they need no feature.

export { DatelineError, type DatelineErrorCode } from './base/errors.js';
export type { Formatter } from './types/formatter.js';
export type { StrftimeOptions } from './format/strftime/strftime.js';
export { strptime, type StrptimeOptions } from './strptime/strptime.js';
export type {
  DatePart,
  Format,
  FormatFunction,
  FormatName,
  Register,
  ZonedTime,
} from './types/formats.js';
export type { Names } from './types/locales.js';
export type { FormatOptions, OrdinalOptions } from './types/options.js';
export type { RangeOptions } from './types/range-options.js';
export type { CalendarOptions, RelativeOptions, Wording } from './types/relative-options.js';
export type { Formats, LocaleSettings, Settings } from './types/settings.js';
export type {
  CountdownOptions,
  DurationFormatFunction,
  DurationOptions,
  ElapsedOptions,
} from './types/duration-options.js';
export type { DateValue, Duration, DurationValue } from './types/values.js';
export { timeZoneFromCookie } from './zone/cookie.js';
export { type DateSettings, resolveDateSettings } from './reference/date-settings.js';
export { monthNames, type NameOptions, weekdayNames } from './reference/names.js';
export type { TimeZoneInfo, TimeZoneOptions } from './reference/time-zones.js';
export { windowsTimeZone } from './zone/windows.js';
