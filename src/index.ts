export * from './core/index.js';
export { CalendarTime } from './components/calendar-time.js';
export { Countdown } from './components/countdown.js';
export { ElapsedTime } from './components/elapsed-time.js';
export { FormattedDate } from './components/formatted-date.js';
export { FormattedDateRange } from './components/formatted-date-range.js';
export { FormattedDateTime } from './components/formatted-date-time.js';
export { FormattedDuration } from './components/formatted-duration.js';
export { FormattedTime } from './components/formatted-time.js';
export { Ordinal } from './components/ordinal.js';
export { RelativeTime } from './components/relative-time.js';
export type {
  FormattedDateProps,
  FormattedDateTimeProps,
  FormattedTimeProps,
} from './markup/definitions/date.js';
export type { RelativeTimeProps } from './markup/definitions/relative.js';
export type { CalendarTimeProps } from './markup/definitions/calendar.js';
export type { FormattedDateRangeProps } from './markup/definitions/range.js';
export type { FormattedDurationProps } from './markup/definitions/duration.js';
export type { OrdinalProps } from './markup/definitions/ordinal.js';
export type { CountdownProps, ElapsedTimeProps } from './markup/definitions/span.js';
export type { SsrSettings } from './markup/provider-settings.js';
export { PrePaint } from './components/pre-paint.js';
export type { PrePaintProps } from './pre-paint/server/script-element.js';
export { DateProvider, type DateProviderProps } from './react/date-provider.js';
export { useCountdown } from './react/use-countdown.js';
export { useDateSettings } from './react/use-date-settings.js';
export { useFormatter } from './react/use-formatter.js';
export { useNow } from './react/use-now.js';
export { useRelativeTime, type UseRelativeTimeOptions } from './react/use-relative-time.js';
