import { MONTH_AND_DAY } from '../format/built-in.js';
import { type CompiledFormat, withFormat } from '../format/compile.js';
import type { FormatName } from '../format/formats.js';
import { label, printValue } from '../format/print.js';
import { namesOf } from '../locale/names.js';
import { chooseWords } from '../relative/custom-wording.js';
import { joinDayAndTime } from '../relative/day-and-time.js';
import { capitalize, printIntlPhrase } from '../relative/intl-phrases.js';
import { compareWithPresent, type Comparison } from '../relative/present.js';
import { applyStep, checkSteps, printStep, type Step } from '../relative/steps.js';
import {
  finishText,
  type LiveOption,
  SHARED_WORD_CHECKS,
  type SharedWordOptions,
} from '../relative/word-options.js';
import { type FormatCall, localeFor, withErrorReporting } from '../settings/call.js';
import { checkBoolean, FORMAT_CHECKS, type OptionChecks } from '../settings/options.js';
import type { FormatOptions } from '../settings/settings.js';
import { place } from '../value/place.js';
import { readValue } from '../value/read.js';
import type { Value } from '../value/value.js';
import { withAttributes } from './attributes.js';
import type { FormattedText, TextFunction } from './formatted-text.js';
import { applyPreset, checkPresetName, type PresetTable } from './presets.js';

/** The options that shape the words, and so can differ from step to step. */
interface CalendarWordOptions extends SharedWordOptions {
  /** `Yesterday` or `Friday`, with no time. */
  dayOnly?: boolean | undefined;
}

/**
 * The options of `<CalendarTime>` and `formatter.calendar`.
 *
 * @example
 * const options: CalendarOptions = { format: 'long' };
 */
export interface CalendarOptions extends FormatOptions, CalendarWordOptions {
  /** A name from `formats.calendar`, `"day"` or `"inbox"`. Other options override it. */
  preset?: FormatName<'calendar'> | undefined;
  /** How to show each band of distance. The first step that holds decides. */
  steps?: readonly Step<CalendarWordOptions>[] | undefined;
}

const WORD_CHECKS: OptionChecks<CalendarWordOptions> = {
  ...SHARED_WORD_CHECKS,
  dayOnly: checkBoolean,
};

export const CALENDAR_CHECKS: OptionChecks<CalendarOptions & LiveOption> = {
  ...FORMAT_CHECKS,
  ...WORD_CHECKS,
  preset: checkPresetName,
  steps: checkSteps,
  live: checkBoolean,
};

// Both show a word where the day has one, as last Monday does just after New Year.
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
  withErrorReporting(settings, input, options, (call) => {
    applyPreset(call, CALENDAR_PRESETS);
    const value = readValue(call, input);
    return withAttributes(call, value, printCalendarTime(call, value));
  });

function printCalendarTime(call: FormatCall<CalendarOptions>, value: Value): FormattedText {
  if (call.settings.clock().absoluteOnly)
    return finishText(call, printValue(call, 'date', value, call.options.format));

  const comparison = compareWithPresent(call, place(call, value));
  const step = applyStep(call, call.options.steps, WORD_CHECKS, comparison);

  let text = step && printStep(call, step, comparison);
  // A format stands where a word would, so "lundi" needs its capital. The app's text is as written.
  if (step?.table) call.options.capitalize ??= true;
  text ??= printDay(call, comparison);
  return finishText(call, text, comparison);
}

function printDay(call: FormatCall<CalendarOptions>, comparison: Comparison): string {
  const { value } = comparison.time;
  if (call.options.dayOnly || value.kind === 'date') return printDayWords(call, comparison);

  return withFormat(call, 'time', undefined, (timeFormat) => {
    if (timeFormat.timeZone == null) return printDayWords(call, comparison, timeFormat);
    // The day must be that of the time beside it, also when the time format is pinned to a zone.
    const pinned = compareWithPresent(call, place(call, value, timeFormat.timeZone));
    const text = printDayWords(call, pinned, timeFormat);
    comparison.validUntil = Math.min(comparison.validUntil, pinned.validUntil);
    return text;
  });
}

function printDayWords(
  call: FormatCall<CalendarOptions>,
  comparison: Comparison,
  timeFormat?: CompiledFormat,
): string {
  const { time, now } = comparison;
  const { tag } = localeFor(call);
  const days = time.epochDay - now.epochDay;
  const labelled = (text: string): string => (timeFormat ? label(text, time) : text);

  let text: string | undefined;
  // A year or a month has no day to name.
  if (days > 1 || days < -6 || time.value.part)
    text = printValue(call, 'date', time.value, call.options.format);
  else {
    text =
      days < -1
        ? namesOf(tag, 'weekdays')[time.weekday % 7]!
        : printIntlPhrase(tag, days, 'day', 'word');
    if (text && timeFormat) text = joinDayAndTime(tag, text, timeFormat.print(time, call));
    text &&= labelled(call.options.capitalize === false ? text : capitalize(text, tag));
  }
  return chooseWords(call, comparison, { count: days, unit: 'day' }, text, labelled);
}
