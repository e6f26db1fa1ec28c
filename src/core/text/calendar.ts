import { MONTH_AND_DAY } from '../format/built-in.js';
import { chosenBy, plainText } from '../format/combine.js';
import type { CompiledFormat } from '../format/compiled-format.js';
import type { FormattedText, TextFunction } from '../format/formatted-text.js';
import { label, printValue } from '../format/print.js';
import { type Printed, zoneUseOf } from '../format/printed.js';
import { withFormat } from '../format/with-format.js';
import { namesOf } from '../locale/names.js';
import { checkPresetName, type PresetTable, withPreset } from '../presets/presets.js';
import { checkSteps, findStep } from '../presets/steps.js';
import {
  compareWithPresent,
  type Comparison,
  endBy,
  zoneUseOfComparison,
} from '../relative/comparison.js';
import { chooseWords } from '../relative/custom-wording.js';
import { joinDayAndTime } from '../relative/day-and-time.js';
import { absoluteText, comparedText, withCapital } from '../relative/finish.js';
import { capitalize, printIntlPhrase } from '../relative/intl-phrases.js';
import { holdsFor, printStep, STEP_FIELD_CHECKS } from '../relative/steps.js';
import { SHARED_WORD_CHECKS } from '../relative/word-options.js';
import { type FormatCall, withErrorReporting, withOptions } from '../settings/call.js';
import { checkBoolean, FORMAT_CHECKS, type OptionChecks } from '../settings/options.js';
import type { LiveOption } from '../types/options.js';
import type { CalendarOptions, CalendarWordOptions, Step } from '../types/relative-options.js';
import { place, type PlacedTime } from '../value/place.js';
import { readValue } from '../value/read.js';
import type { Value } from '../value/value.js';
import { withAttributes } from './attributes.js';

const WORD_CHECKS: OptionChecks<CalendarWordOptions> = {
  ...SHARED_WORD_CHECKS,
  dayOnly: checkBoolean,
};

const STEP_CHECKS = { ...STEP_FIELD_CHECKS, ...WORD_CHECKS };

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
  withErrorReporting(settings, input, options, (given) => {
    const call = withPreset(given, CALENDAR_PRESETS);
    const value = readValue(call, input);
    return withAttributes(call, value, printCalendarTime(call, value));
  });

function printCalendarTime(base: FormatCall<CalendarOptions>, value: Value): FormattedText {
  if (base.settings.absoluteOnly) return absoluteText(base, value);

  const time = place(base, value);
  const comparison = compareWithPresent(base, time);
  const step = findStep<CalendarWordOptions>(base, base.options.steps, STEP_CHECKS, (each) =>
    holdsFor(base, comparison, each),
  );
  const call = withOptions(base, step?.options);

  const printed = (step && printStep(call, step, comparison)) ?? printDay(call, comparison);
  // A format stands where a word would, so "lundi" needs its capital. The app's text is as written.
  const isCapital = call.options.capitalize ?? step?.table;
  return comparedText(call, isCapital ? withCapital(call, printed) : printed, time, comparison);
}

function printDay(call: FormatCall<CalendarOptions>, comparison: Comparison): Printed {
  const { value } = comparison.time;
  if (call.options.dayOnly || value.kind === 'date') return printDayWords(call, comparison);

  return withFormat(call, 'time', undefined, (timeFormat) => {
    if (timeFormat.timeZone == null) return printDayWords(call, comparison, timeFormat);
    // The day must be that of the time beside it, also when the time format is pinned to a zone.
    const pinned = compareWithPresent(call, place(call, value, timeFormat.timeZone));
    const printed = printDayWords(call, pinned, timeFormat);
    endBy(comparison, pinned.validUntil);
    return {
      ...printed,
      zoneUse: chosenBy(printed.zoneUse, zoneUseOfComparison(pinned.time, pinned)),
    };
  });
}

function printDayWords(
  call: FormatCall<CalendarOptions>,
  comparison: Comparison,
  timeFormat?: CompiledFormat,
): Printed {
  const { time, now } = comparison;
  const days = time.epochDay - now.epochDay;
  // A year or a month has no day to name.
  const own =
    days > 1 || days < -6 || time.value.part
      ? printValue(call, 'date', time.value, call.options.format)
      : printNearbyDay(call, time, days, timeFormat);
  const labelled = (text: string): string => (timeFormat ? label(text, time) : text);
  return chooseWords(call, comparison, { count: days, unit: 'day' }, own, labelled);
}

/** "Yesterday" or "Friday at 2:22 PM". Gives nothing where the runtime has no such words. */
function printNearbyDay(
  call: FormatCall<CalendarOptions>,
  time: PlacedTime,
  days: number,
  timeFormat: CompiledFormat | undefined,
): Printed | undefined {
  const { tag } = call.locale;
  const day =
    days < -1
      ? namesOf(tag, 'weekdays')[time.weekday % 7]
      : printIntlPhrase(tag, days, 'day', 'word');
  if (!day) return;
  const cased = (text: string): string =>
    call.options.capitalize === false ? text : capitalize(text, tag);
  if (!timeFormat) return plainText(cased(day));

  const { text, shows } = timeFormat.print(time, call);
  return {
    text: label(cased(joinDayAndTime(tag, day, text)), time),
    zoneUse: zoneUseOf(time, shows),
    usesViewerLocale: timeFormat.usesViewerLocale,
  };
}
