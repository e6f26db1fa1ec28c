import { formatCalendar } from '../relative/calendar.js';
import { optionsIn } from './arguments.js';
import type { FormatterMethod } from './formatter.js';

/**
 * Adds `calendar` to a formatter.
 *
 * @example
 * import { createFormatter, calendarMethod } from 'react-dateline/mini';
 * createFormatter({ now: '2013-11-04T12:00Z', timeZone: 'UTC' }, [calendarMethod]).calendar('2013-11-03');
 * // → "Yesterday"
 */
export const calendarMethod: FormatterMethod<'calendar'> = {
  names: ['calendar'],
  addTo(formatter, run) {
    formatter.calendar = (value, options) =>
      run(formatCalendar, value, optionsIn(options))?.text ?? '';
  },
};
