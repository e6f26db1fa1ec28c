// The names for React that are the same in the root entry and in mini.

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
export type { UseRelativeTimeOptions } from './react/use-relative-time.js';
