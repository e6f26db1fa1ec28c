// Ranges. One with two ends goes through these stages, each in a file of this folder:
//
// - end-format.ts finds the format of each end.
// - steps.ts finds the step that matches, which may change those formats. overnight.ts may shorten
//   the end.
// - layout.ts decides whether Intl prints the whole ("Nov 3 – 7") or each end is printed by itself.
//   It asks keeps-format.ts, and in-region.ts under a `formatLocale`.
// - print.ts prints it.
//
// open.ts prints a range that lacks one of its ends.

import { isMissing } from '../base/guards.js';
import { type TextFunction, toFormattedText } from '../format/formatted-text.js';
import { withUtcLabel } from '../format/print.js';
import type { Printed } from '../format/printed.js';
import { checkSteps } from '../presets/check-steps.js';
import { checkPresetName, type PresetTable, withPreset } from '../presets/presets.js';
import { type FormatCall, withErrorReporting, withOptions } from '../settings/call.js';
import { checkBoolean, FORMAT_CHECKS, type OptionChecks } from '../settings/options.js';
import type { TableName } from '../types/formats.js';
import type { RangeOptions } from '../types/range-options.js';
import type { DateValue } from '../types/values.js';
import { placeValue } from '../value/place.js';
import { readValue } from '../value/read.js';
import { reversedEndsError, type Value } from '../value/value.js';
import { chooseEndFormat, type RangeEnd, withEndOfDay } from './end-format.js';
import { chooseLayout, chosenByLayout } from './layout.js';
import { isReversed, tableFor, valueBefore } from './measure.js';
import { printOpenRange } from './open.js';
import { withTimeAlone } from './overnight.js';
import { printLayout } from './print.js';
import {
  type BuiltInRangeStep,
  chosenBySteps,
  findRangeStep,
  OPEN_RANGE_CHECKS,
  type PlacedRange,
  RANGE_LAYOUT_CHECKS,
  SHORTENS_OVERNIGHT_END,
  shortensOvernightEnd,
} from './steps.js';

export interface RangeOptionsWithEnd extends RangeOptions {
  /** The end of the range. If it is missing, see `endOptional` and `endFallback`. */
  end: DateValue;
}

export const RANGE_CHECKS: OptionChecks<RangeOptions> = {
  ...FORMAT_CHECKS,
  ...RANGE_LAYOUT_CHECKS,
  preset: checkPresetName,
  steps: checkSteps,
  endExclusive: checkBoolean,
  ...OPEN_RANGE_CHECKS,
};

const OVERNIGHT_STEP: BuiltInRangeStep = { within: { hours: 24 }, [SHORTENS_OVERNIGHT_END]: true };

export const RANGE_PRESETS: PresetTable = {
  name: 'range',
  checks: RANGE_CHECKS,
  builtIn: {
    default: {},
    event: { endOptional: true, steps: [OVERNIGHT_STEP] } satisfies RangeOptions,
  },
};

export const formatRange: TextFunction<RangeOptionsWithEnd> = (settings, start, options) =>
  // With both ends missing, there is no value and so no text.
  withErrorReporting(settings, isMissing(start) ? options.end : start, options, (given, input) => {
    const call = withPreset(given, RANGE_PRESETS);
    const { end } = call.options;
    const printed =
      isMissing(start) || isMissing(end)
        ? printOpenRange(call, isMissing(start) ? 'start' : 'end', input)
        : printRange(call, readValue(call, start), readValue(call, end));
    return printed && toFormattedText(call, printed);
  });

interface RangeValues {
  start: Value;
  end: Value;
  /** The last value that the range includes. Under `endExclusive`, it is just before the given end. */
  lastIncluded: Value;
  table: TableName;
}

function printRange(base: FormatCall<RangeOptions>, startValue: Value, givenEnd: Value): Printed {
  const lastIncluded = base.options.endExclusive ? valueBefore(givenEnd, startValue) : givenEnd;
  const values: RangeValues = {
    start: startValue,
    // A meeting until 15:00 is shown so, but a stay until June 11, exclusive, is shown to June 10.
    end: givenEnd.kind === 'date' ? lastIncluded : givenEnd,
    lastIncluded,
    table: tableFor([startValue, givenEnd]),
  };

  // The formats come first, because steps measure the range in the zone that those are pinned to.
  const endsBeforeStep = chooseEndFormats(base, values);
  const range = placeRange(base, values, ...endsBeforeStep);
  if (isReversed(range.start, range.end)) throw reversedEndsError(startValue.input, givenEnd.input);
  const step = findRangeStep(base, range);

  const call = withOptions(base, step?.options);
  const [start, end] = step?.options ? chooseEndFormats(call, values) : endsBeforeStep;
  const layout = shortensOvernightEnd(step?.given, call.options, range)
    ? chooseLayout(call, start, withTimeAlone(call, start.time, end), true)
    : chooseLayout(call, start, withEndOfDay(call, end));

  const printed = chosenBySteps(printLayout(call, layout), base.options.steps, range);
  const labelledEnd = start.time.needsUtcLabel ? start : layout.end;
  return withUtcLabel(chosenByLayout(printed, layout), labelledEnd.time);
}

function chooseEndFormats(
  call: FormatCall<RangeOptions>,
  values: RangeValues,
): [RangeEnd, RangeEnd] {
  const { format, startFormat, endFormat } = call.options;
  const start = chooseEndFormat(call, values.table, values.start, startFormat ?? format);
  const end = chooseEndFormat(call, values.table, values.end, endFormat ?? format);
  if (end.shownFields.time || values.lastIncluded === values.end) return [start, end];
  // In a format with no time, an exclusive midnight is the day before, unless the range is empty.
  const last = chooseEndFormat(call, values.table, values.lastIncluded, endFormat ?? format);
  return [start, isReversed(start.time, last.time) ? end : last];
}

function placeRange(
  call: FormatCall,
  values: RangeValues,
  start: RangeEnd,
  { compiled, shownFields }: RangeEnd,
): PlacedRange {
  return {
    start: start.time,
    end: placeValue(call, values.end, compiled.timeZone),
    lastIncluded: placeValue(call, values.lastIncluded, compiled.timeZone),
    showsTime: shownFields.time,
    table: values.table,
  };
}
