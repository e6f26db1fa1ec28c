// The entry functions behind the formatter's methods, each with its gate for `keepOnly`. A
// formatter is one object, so a bundler cannot see for itself which of its methods an app calls.

import { leftOutError, type OptionalPart } from './base/optional-parts.js';
import { formatPartsOf } from './date/parts.js';
import { formatCountdown } from './duration/countdown.js';
import { formatDuration } from './duration/duration.js';
import { formatElapsedCall } from './duration/elapsed.js';
import type { TextFunction } from './format/formatted-text.js';
import { formatOrdinal } from './ordinal/ordinal.js';
import { formatRange } from './range/range.js';
import { formatCalendar } from './relative/calendar.js';
import { formatRelative } from './relative/relative.js';
import { withErrorReporting } from './settings/call.js';

function without(part: OptionalPart): TextFunction<object, never> {
  return (settings, input) =>
    withErrorReporting(settings, input, {}, () => {
      throw leftOutError(part, 'invalid-format', 'This method of the formatter');
    });
}

export const ordinal: typeof formatOrdinal =
  typeof DATELINE_WITHOUT_ORDINALS === 'undefined' ? formatOrdinal : without('ordinals');

export const relative: typeof formatRelative =
  typeof DATELINE_WITHOUT_RELATIVE === 'undefined' ? formatRelative : without('relative');

export const calendar: typeof formatCalendar =
  typeof DATELINE_WITHOUT_CALENDAR === 'undefined' ? formatCalendar : without('calendar');

export const range: typeof formatRange =
  typeof DATELINE_WITHOUT_RANGES === 'undefined' ? formatRange : without('ranges');

export const duration: typeof formatDuration =
  typeof DATELINE_WITHOUT_DURATIONS === 'undefined' ? formatDuration : without('durations');

export const elapsed: typeof formatElapsedCall =
  typeof DATELINE_WITHOUT_DURATIONS === 'undefined' ? formatElapsedCall : without('durations');

export const countdown: typeof formatCountdown =
  typeof DATELINE_WITHOUT_DURATIONS === 'undefined' ? formatCountdown : without('durations');

export const partsOf: typeof formatPartsOf =
  typeof DATELINE_WITHOUT_PARTS === 'undefined' ? formatPartsOf : () => without('parts');
