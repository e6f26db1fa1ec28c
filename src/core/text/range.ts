import { isMissing } from '../base/empty.js';
import { isText } from '../base/guards.js';
import { chosenBy, madeFrom } from '../format/combine.js';
import { type TextFunction, toFormattedText } from '../format/formatted-text.js';
import { label } from '../format/print.js';
import type { Printed } from '../format/printed.js';
import { checkPresetName, type PresetTable, withPreset } from '../presets/presets.js';
import { checkSteps, findStep } from '../presets/steps.js';
import { isReversed, lastInside, tableFor } from '../range/ends.js';
import { DASH, joinEnds } from '../range/join.js';
import { type PrintedEnd, printEnd, withEndOfDay } from '../range/print-end.js';
import { holdsForRange, TIME_ALONE, zoneUseOfChoice } from '../range/steps.js';
import { withTimeAlone } from '../range/time-alone.js';
import { type FormatCall, withErrorReporting, withOptions } from '../settings/call.js';
import {
  checkBoolean,
  checkedElsewhere,
  checkText,
  FORMAT_CHECKS,
  type OptionChecks,
} from '../settings/options.js';
import type { RangeLayout, RangeOptions } from '../types/range-options.js';
import type { DateValue } from '../types/values.js';
import { place, type PlacedTime } from '../value/place.js';
import { readValue } from '../value/read.js';
import { afterTheEnd, type Value } from '../value/value.js';

export interface RangeUntil extends RangeOptions {
  /** The later end. */
  end: DateValue;
}

const LAYOUT_CHECKS: OptionChecks<RangeLayout> = {
  format: checkedElsewhere,
  separator: checkText,
  startFormat: checkedElsewhere,
  endFormat: checkedElsewhere,
};

export const RANGE_CHECKS: OptionChecks<RangeOptions> = {
  ...FORMAT_CHECKS,
  ...LAYOUT_CHECKS,
  preset: checkPresetName,
  steps: checkSteps,
  endExclusive: checkBoolean,
  endOptional: checkBoolean,
  endFallback: (text) =>
    isText(text) ? undefined : 'cannot be endFallback. Give text, such as "Present".',
};

export const RANGE_PRESETS: PresetTable = {
  name: 'range',
  checks: RANGE_CHECKS,
  builtIn: {
    default: {},
    event: {
      endOptional: true,
      steps: [{ within: { hours: 24 }, endFormat: TIME_ALONE }],
    } satisfies RangeOptions,
  },
};

export const formatRange: TextFunction<RangeUntil> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withPreset(given, RANGE_PRESETS);
    const { end, endFallback, endOptional } = call.options;
    if (isMissing(end) && endFallback == null && !endOptional) return;
    const from = readValue(call, input);
    return toFormattedText(
      call,
      isMissing(end) ? printOpenRange(call, from) : printRange(call, from, readValue(call, end)),
    );
  });

function printOpenRange(call: FormatCall<RangeOptions>, from: Value): Printed {
  const { format, startFormat, separator, endFallback } = call.options;
  const start = printEnd(call, tableFor([from]), from, startFormat ?? format);
  const text = label(start.text, start.time);
  if (endFallback == null) return { ...start, text };
  return madeFrom((text + (separator ?? DASH) + endFallback).trimEnd(), start);
}

function printRange(base: FormatCall<RangeOptions>, from: Value, given: Value): Printed {
  const table = tableFor([from, given]);
  const inside = base.options.endExclusive ? lastInside(from, given) : given;
  // An exclusive time is still shown as given, but an exclusive date is not.
  const to = given.kind === 'date' ? inside : given;
  const printBoth = ({ options }: FormatCall<RangeOptions>): [PrintedEnd, PrintedEnd] => {
    const { format, startFormat, endFormat } = options;
    const lastFormat = endFormat === TIME_ALONE ? format : (endFormat ?? format);
    const start = printEnd(base, table, from, startFormat ?? format);
    const end = printEnd(base, table, to, lastFormat);
    if (end.shows.time || inside === to) return [start, end];
    const last = printEnd(base, table, inside, lastFormat);
    // An empty range has no last moment inside it.
    return [start, isReversed(start.time, last.time) ? end : last];
  };

  // Steps go by the zone that the format is pinned to, and by whether it shows a time.
  const usual = printBoth(base);
  const placed = (value: Value): PlacedTime => place(base, value, usual[1].compiled.timeZone);
  const ends = {
    start: usual[0].time,
    end: placed(to),
    last: placed(inside),
    showsTime: usual[1].shows.time,
    table,
  };
  if (isReversed(ends.start, ends.end)) throw afterTheEnd(from.input, given.input);

  const step = findStep<RangeLayout>(base, base.options.steps, LAYOUT_CHECKS, (each) =>
    holdsForRange(base, ends, each),
  );
  const call = withOptions(base, step?.options);
  const { separator, startFormat, endFormat } = call.options;
  const [first, end] = call === base ? usual : printBoth(call);
  const last =
    endFormat === TIME_ALONE ? withTimeAlone(call, first.time, end) : withEndOfDay(call, end);
  const joined = joinEnds(
    call,
    first,
    last,
    separator ?? ((startFormat ?? endFormat) == null ? undefined : DASH),
  );
  return {
    text: label(joined.text, first.time.needsLabel ? first.time : last.time),
    zoneUse: chosenBy(joined.zoneUse, zoneUseOfChoice(ends, base.options.steps)),
    usesViewerLocale: joined.usesViewerLocale,
  };
}
