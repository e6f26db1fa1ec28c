// The files in ./root are generated: see scripts/root-entry.js.

export * from './core/index.js';
export * from './shared-exports.js';
export { CalendarTime } from './root/calendar-time.js';
export { Countdown } from './root/countdown.js';
export { ElapsedTime } from './root/elapsed-time.js';
export { FormattedDate } from './root/formatted-date.js';
export { FormattedDateRange } from './root/formatted-date-range.js';
export { FormattedDateTime } from './root/formatted-date-time.js';
export { FormattedDuration } from './root/formatted-duration.js';
export { FormattedTime } from './root/formatted-time.js';
export { Ordinal } from './root/ordinal.js';
export { RelativeTime } from './root/relative-time.js';
export { useCountdown } from './root/use-countdown.js';
export { useDateSettings } from './root/use-date-settings.js';
export { useDaysFromToday } from './root/use-days-from-today.js';
export { useFormatter } from './react/use-full-formatter.js';
export { useNow } from './root/use-now.js';
export { useRelativeTime } from './root/use-relative-time.js';
