// Calendar time: "Yesterday at 2:22 PM".

import { withAttributes } from '../date/attributes.js';
import { MONTH_AND_DAY } from '../format/built-in.js';
import type { CompiledFormat } from '../format/compiled-format.js';
import type { TextFunction } from '../format/formatted-text.js';
import { printValue, withUtcLabel } from '../format/print.js';
import {
  joined,
  plainText,
  type Printed,
  printedTime,
  withCapital,
  withWordsBefore,
} from '../format/printed.js';
import { withFormat } from '../format/with-format.js';
import { type PresetTable, withPreset } from '../presets/presets.js';
import { type FormatCall, withErrorReporting, withOptions } from '../settings/call.js';
import { checkBoolean, checkText, FORMAT_CHECKS, type OptionChecks } from '../settings/options.js';
import type { LiveOption } from '../types/options.js';
import type { CalendarOptions, CalendarWordOptions, Step } from '../types/relative-options.js';
import { placeValue } from '../value/place.js';
import { readValue } from '../value/read.js';
import { printCalendarWords, showsTimeOfDay } from './calendar-words.js';
import { chosenByComparison, compareWithPresent, type Comparison, expireAt } from './comparison.js';
import type { Distance } from './distance.js';
import {
  type FormatterRule,
  ruleOf,
  SHARED_WORD_CHECKS,
  STEP_FIELD_CHECKS,
  TIMESTAMP_CHECKS,
} from './options.js';
import { withNowOption } from './present.js';
import { printTimestamp } from './timestamp-text.js';
import { chooseWords } from './choose-words.js';

const WORD_CHECKS: OptionChecks<CalendarWordOptions> = {
  ...SHARED_WORD_CHECKS,
  dayOnly: checkBoolean,
  separator: checkText,
};

const STEP_CHECKS = { ...STEP_FIELD_CHECKS, ...WORD_CHECKS };

export const CALENDAR_CHECKS: OptionChecks<CalendarOptions & LiveOption> = {
  ...FORMAT_CHECKS,
  ...WORD_CHECKS,
  ...TIMESTAMP_CHECKS,
};

// Neither step has a format of its own, so both still show a word for a nearby day. That matters
// just after New Year, when last Monday is in another year.
const DAY_STEPS: Step<CalendarWordOptions>[] = [
  { within: 'year', format: MONTH_AND_DAY },
  { format: 'medium' },
];

export const CALENDAR_PRESETS: PresetTable = {
  name: 'calendar',
  checks: CALENDAR_CHECKS,
  builtIn: {
    default: {},
    day: { dayOnly: true, steps: DAY_STEPS },
    inbox: { dayOnly: true, steps: [{ within: 'day', time: 'default' }, ...DAY_STEPS] },
  } satisfies Record<string, CalendarOptions>,
};

export const formatCalendar: TextFunction<CalendarOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withNowOption(withPreset(given, CALENDAR_PRESETS));
    const value = readValue(call, input);
    return withAttributes(call, value, printTimestamp(call, value, calendarRule, printDay));
  });

export function calendarRule(call: FormatCall<CalendarOptions>): FormatterRule {
  // Props that were spread from a `RelativeTime` may have a `tense` or a
  // `threshold`, which are ignored.
  const { format, dayOnly, capitalize, separator } = call.options;
  return {
    ...ruleOf(call, { format, dayOnly, capitalize, separator }, STEP_CHECKS),
    isCalendar: true,
  };
}

function printDay(call: FormatCall<CalendarOptions>, comparison: Comparison): Printed {
  const { value } = comparison.time;
  if (!showsTimeOfDay(call.options, value)) return printDayWords(call, comparison);

  return withFormat(call, 'time', undefined, (timeFormat) => {
    if (timeFormat.timeZone == null) return printDayWords(call, comparison, timeFormat);
    // If the time format is pinned to a zone, the word must name the day in that zone too.
    const pinned = compareWithPresent(call, placeValue(call, value, timeFormat.timeZone));
    const printed = printDayWords(call, pinned, timeFormat);
    expireAt(comparison, pinned.validUntil);
    return chosenByComparison(printed, pinned.time, pinned);
  });
}

/** Prints the kit's own word for a day, or its date, with no time and whatever the `wording`. */
export function printDayAlone(call: FormatCall<CalendarOptions>, comparison: Comparison): Printed {
  return printDayWords(withOptions(call, { wording: undefined }), comparison);
}

function printDayWords(
  call: FormatCall<CalendarOptions>,
  comparison: Comparison,
  timeFormat?: CompiledFormat,
): Printed {
  const { time, now } = comparison;
  const builtIn = printCalendarWords(call.locale.tag, comparison, call.options, {
    date: () => printValue(call, 'date', time.value, call.options.format),
    word: plainText,
    timeBetween:
      timeFormat &&
      ((before, after) => {
        const { text, shownFields } = timeFormat.print(time, call);
        const start = withWordsBefore(printedTime(text, time, shownFields, timeFormat), before);
        return withUtcLabel(after ? joined(start, plainText(after)) : start, time);
      }),
    capitalize: withCapital,
  });
  const distance: Distance = { count: time.epochDay - now.epochDay, unit: 'day' };
  const labelled = (text: string): string => withUtcLabel(plainText(text), time).text;
  return chooseWords(call, comparison, distance, builtIn, timeFormat && labelled);
}
