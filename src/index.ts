export * from './core/index.js';
export { CalendarTime, type CalendarTimeProps } from './components/calendar-time.js';
export { FormattedDate, type FormattedDateProps } from './components/formatted-date.js';
export {
  FormattedDateRange,
  type FormattedDateRangeProps,
} from './components/formatted-date-range.js';
export {
  FormattedDateTime,
  type FormattedDateTimeProps,
} from './components/formatted-date-time.js';
export { FormattedDuration, type FormattedDurationProps } from './components/formatted-duration.js';
export { FormattedTime, type FormattedTimeProps } from './components/formatted-time.js';
export { Ordinal, type OrdinalProps } from './components/ordinal.js';
export { RelativeTime, type RelativeTimeProps } from './components/relative-time.js';
export type { SsrSettings } from './react/config.js';
export { DateProvider, type DateProviderProps } from './react/date-provider.js';
export { useFormatter } from './react/use-formatter.js';
export { useRelativeTime, type UseRelativeTimeOptions } from './react/use-relative-time.js';
