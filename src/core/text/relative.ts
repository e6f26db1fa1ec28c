// To add an option for the words, put it in RelativeWordOptions and WORD_CHECKS; for one that a step
// cannot have, in RelativeOptions and RELATIVE_CHECKS. It is then a prop that stays off the DOM, and
// an option of presets, the hook and the formatter. Read it from call.options.
import type { Duration } from '../duration/units.js';
import { MONTH_AND_DAY } from '../format/built-in.js';
import type { FormatName } from '../format/formats.js';
import { printValue } from '../format/print.js';
import { chooseWords } from '../relative/custom-wording.js';
import { type Distance, measure, RELATIVE_UNITS, type Unit } from '../relative/distance.js';
import { type PhraseForm, printIntlPhrase } from '../relative/intl-phrases.js';
import { applyTense, compareWithPresent, type Comparison } from '../relative/present.js';
import { applyStep, checkSteps, printStep, type Step } from '../relative/steps.js';
import { isWithin, readLimit } from '../relative/within.js';
import {
  finishText,
  type LiveOption,
  SHARED_WORD_CHECKS,
  type SharedWordOptions,
} from '../relative/word-options.js';
import { type FormatCall, localeFor, withErrorReporting } from '../settings/call.js';
import {
  checkBoolean,
  FORMAT_CHECKS,
  oneOf,
  type OptionChecks,
  someOf,
} from '../settings/options.js';
import type { FormatOptions } from '../settings/settings.js';
import { place } from '../value/place.js';
import { readValue } from '../value/read.js';
import type { Value } from '../value/value.js';
import { withAttributes } from './attributes.js';
import type { FormattedText, TextFunction } from './formatted-text.js';
import { applyPreset, checkPresetName, type PresetTable } from './presets.js';

/** The options that shape the words, and so can differ from step to step. */
interface RelativeWordOptions extends SharedWordOptions {
  /** `5 minutes ago` (the default), `5 min. ago` or `5m ago`. */
  width?: 'long' | 'short' | 'narrow' | undefined;
  /** `"always"` gives `1 day ago` for `yesterday`. Default: `"auto"`. */
  numeric?: 'auto' | 'always' | undefined;
  /** `"second"` counts the seconds of the first minute, which is otherwise `now`. */
  precision?: 'minute' | 'second' | undefined;
  /** From this distance on, past or future, the date is shown, in `format`. */
  threshold?: Duration | undefined;
  /** `false` leaves out "ago": `5 minutes`, `5m`. */
  suffix?: boolean | undefined;
  /** `"past"` shows a time ahead of the clock as the present, and `"future"` one behind it. */
  tense?: 'past' | 'future' | undefined;
  /** `"down"` and `"nearest"` count elapsed time. Default: `"calendar"`, which counts dates. */
  rounding?: 'calendar' | 'down' | 'nearest' | undefined;
  /** The units that the words may use, such as `['minute', 'hour', 'day']`. */
  units?: readonly Unit[] | undefined;
}

/**
 * The options of `<RelativeTime>`, `useRelativeTime` and `formatter.relative`.
 *
 * @example
 * const options: RelativeOptions = { width: 'short', threshold: { days: 7 } };
 */
export interface RelativeOptions extends FormatOptions, RelativeWordOptions {
  /** A name from `formats.relative`, or `"compact"`. Other options override it. */
  preset?: FormatName<'relative'> | undefined;
  /** How to show each band of distance. The first step that holds decides. */
  steps?: readonly Step<RelativeWordOptions>[] | undefined;
}

const WORD_CHECKS: OptionChecks<RelativeWordOptions> = {
  ...SHARED_WORD_CHECKS,
  width: oneOf('long', 'short', 'narrow'),
  numeric: oneOf('auto', 'always'),
  precision: oneOf('minute', 'second'),
  threshold: (limit) =>
    readLimit(limit) ? undefined : 'is not a threshold. Give one like { days: 7 }.',
  suffix: checkBoolean,
  tense: oneOf('past', 'future'),
  rounding: oneOf('calendar', 'down', 'nearest'),
  units: someOf(RELATIVE_UNITS),
};

export const RELATIVE_CHECKS: OptionChecks<RelativeOptions & LiveOption> = {
  ...FORMAT_CHECKS,
  ...WORD_CHECKS,
  preset: checkPresetName,
  steps: checkSteps,
  live: checkBoolean,
};

export const RELATIVE_PRESETS: PresetTable = {
  name: 'relative',
  checks: RELATIVE_CHECKS,
  builtIn: {
    default: {},
    compact: {
      width: 'narrow',
      suffix: false,
      rounding: 'down',
      precision: 'minute',
      // When the clocks go back, six calendar days can be over 168 hours.
      units: ['second', 'minute', 'hour', 'day'],
      steps: [{ within: { days: 7 } }, { within: 'year', date: MONTH_AND_DAY }, { date: 'medium' }],
    } satisfies RelativeOptions,
  },
};

export const formatRelative: TextFunction<RelativeOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (call) => {
    applyPreset(call, RELATIVE_PRESETS);
    const value = readValue(call, input);
    return withAttributes(call, value, printRelativeTime(call, value), 'default');
  });

function printRelativeTime(call: FormatCall<RelativeOptions>, value: Value): FormattedText {
  if (call.settings.clock().absoluteOnly)
    return finishText(call, printValue(call, 'date', value, call.options.format));

  const comparison = compareWithPresent(call, place(call, value));
  applyTense(comparison, call.options.tense);
  const step = applyStep(call, call.options.steps, WORD_CHECKS, comparison);
  applyTense(comparison, step?.options?.tense);

  let text = step && printStep(call, step, comparison);
  // A step that holds decides, so only its own threshold applies.
  const threshold = (step ? step.options : call.options)?.threshold;
  if (threshold && !isWithin(comparison, readLimit(threshold)!)) {
    text ??= printValue(call, 'date', comparison.time.value, call.options.format, comparison.time);
  }
  text ??= printDistance(call, comparison);
  return finishText(call, text, comparison);
}

function printDistance(call: FormatCall<RelativeOptions>, comparison: Comparison): string {
  const { width } = call.options;
  const distance = measure(comparison, call.options);
  const form = formOf(distance, call.options);
  const text = printIntlPhrase(localeFor(call).tag, distance.count, distance.unit, form, width);
  return chooseWords(call, comparison, distance, text);
}

function formOf(
  { count, unit, isPresent }: Distance,
  { suffix, tense, numeric, rounding }: RelativeOptions,
): PhraseForm {
  if (isPresent) return 'word';
  // Without its "in", a time ahead would pass for one behind.
  if (suffix === false) return count > 0 && tense !== 'future' ? 'number' : 'bare';
  // "last year" would be false of 23 months ago, and "yesterday" of some elapsed days.
  const isCalendarDay = unit === 'day' && (rounding ?? 'calendar') === 'calendar';
  return isCalendarDay && numeric !== 'always' ? 'word' : 'number';
}
