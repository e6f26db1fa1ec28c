import { DatelineError } from '../base/errors.js';
import type { TextFunction } from '../format/formatted-text.js';
import { calendarMethod } from '../methods/calendar.js';
import { countdownMethod } from '../methods/countdown.js';
import { durationMethod } from '../methods/duration.js';
import { elapsedMethod } from '../methods/elapsed.js';
import type { FormatterMethod } from '../methods/formatter.js';
import { ordinalMethod } from '../methods/ordinal.js';
import { partsMethods } from '../methods/parts.js';
import { rangeMethod } from '../methods/range.js';
import { relativeMethod } from '../methods/relative.js';
import { withErrorReporting } from '../settings/call.js';
import type { Formatter } from '../types/formatter.js';
import { type KeepOnlyName, LEFT_OUT } from './flags.js';

/** Returns methods that have no text, and report that `keepOnly` has left them out. */
function leftOut(needed: KeepOnlyName, ...names: (keyof Formatter)[]): FormatterMethod {
  const report: TextFunction<object> = (settings, input) =>
    withErrorReporting(settings, input, {}, () => {
      const message = `This method of the formatter needs "${needed}"${LEFT_OUT.fixForMissing}`;
      throw new DatelineError('invalid-format', message);
    });
  return {
    names,
    addTo(formatter, run) {
      const method = (value: unknown): unknown =>
        run(report, value, {}) ?? (needed === 'parts' ? [] : '');
      for (const name of names) formatter[name] = method as never;
    },
  };
}

export const ALL_METHODS: FormatterMethod[] = [
  typeof DATELINE_WITHOUT_PARTS === 'undefined'
    ? partsMethods
    : /* @__PURE__ */ leftOut('parts', 'dateParts', 'timeParts', 'dateTimeParts'),
  typeof DATELINE_WITHOUT_ORDINALS === 'undefined'
    ? ordinalMethod
    : /* @__PURE__ */ leftOut('ordinals', 'ordinal'),
  typeof DATELINE_WITHOUT_RELATIVE === 'undefined'
    ? relativeMethod
    : /* @__PURE__ */ leftOut('relative', 'relative'),
  typeof DATELINE_WITHOUT_CALENDAR === 'undefined'
    ? calendarMethod
    : /* @__PURE__ */ leftOut('calendar', 'calendar'),
  typeof DATELINE_WITHOUT_RANGES === 'undefined'
    ? rangeMethod
    : /* @__PURE__ */ leftOut('ranges', 'range'),
  typeof DATELINE_WITHOUT_DURATIONS === 'undefined'
    ? durationMethod
    : /* @__PURE__ */ leftOut('durations', 'duration'),
  typeof DATELINE_WITHOUT_DURATIONS === 'undefined'
    ? elapsedMethod
    : /* @__PURE__ */ leftOut('durations', 'elapsed'),
  typeof DATELINE_WITHOUT_DURATIONS === 'undefined'
    ? countdownMethod
    : /* @__PURE__ */ leftOut('durations', 'countdown'),
];
