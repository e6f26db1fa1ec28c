import { isMissing, isText } from '../base/guards.js';
import { type TextFunction, toFormattedText } from '../format/formatted-text.js';
import { withUtcLabel } from '../format/print.js';
import { chosenBy, joined, plainText, type Printed } from '../format/printed.js';
import { checkPresetName, type PresetTable, withPreset } from '../presets/presets.js';
import { checkSteps } from '../presets/steps.js';
import { type FormatCall, withErrorReporting, withOptions } from '../settings/call.js';
import { checkBoolean, FORMAT_CHECKS, type OptionChecks } from '../settings/options.js';
import type { TableName } from '../types/formats.js';
import type { RangeOptions } from '../types/range-options.js';
import type { DateValue } from '../types/values.js';
import { type PlacedTime, placeValue } from '../value/place.js';
import { readValue } from '../value/read.js';
import { reversedEndsError, type Value } from '../value/value.js';
import { chooseEndFormat, type RangeEnd, withEndOfDay } from './end-format.js';
import { chooseLayout, separatorFor, zoneUseOfLayout } from './layout.js';
import { isReversed, lastInside, tableFor } from './measure.js';
import { withTimeAlone } from './overnight.js';
import { printEnd, printLayout } from './print.js';
import { chooseStep, EVENT_STEPS, RANGE_LAYOUT_CHECKS } from './steps.js';

export interface RangeOptionsWithEnd extends RangeOptions {
  /** The later end. */
  end: DateValue;
}

export const RANGE_CHECKS: OptionChecks<RangeOptions> = {
  ...FORMAT_CHECKS,
  ...RANGE_LAYOUT_CHECKS,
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
    event: { endOptional: true, steps: EVENT_STEPS } satisfies RangeOptions,
  },
};

export const formatRange: TextFunction<RangeOptionsWithEnd> = (settings, input, options) =>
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
  const start = chooseEndFormat(call, tableFor([from]), from, startFormat ?? format);
  const printed = printEnd(call, start);
  const labelled = { ...printed, text: withUtcLabel(printed.text, start.time) };
  if (endFallback == null) return labelled;
  return joined(
    labelled,
    plainText(((separator ?? separatorFor([start])) + endFallback).trimEnd()),
  );
}

/** The values of a range. Under `endExclusive`, `inside` is the last that it covers. */
interface Values {
  from: Value;
  to: Value;
  inside: Value;
  table: TableName;
}

function printRange(base: FormatCall<RangeOptions>, from: Value, given: Value): Printed {
  const inside = base.options.endExclusive ? lastInside(from, given) : given;
  // An exclusive time is still shown as given, but an exclusive date is not.
  const to = given.kind === 'date' ? inside : given;
  const values = { from, to, inside, table: tableFor([from, given]) };

  // Steps go by the zone that the usual format is pinned to, and by whether it shows a time.
  const usual = chooseEnds(base, values);
  const placed = (value: Value): PlacedTime => placeValue(base, value, usual[1].compiled.timeZone);
  const ends = {
    start: usual[0].time,
    end: placed(to),
    last: placed(inside),
    showsTime: usual[1].shownFields.time,
    table: values.table,
  };
  if (isReversed(ends.start, ends.end)) throw reversedEndsError(from.input, given.input);
  const choice = chooseStep(base, ends);

  const call = withOptions(base, choice.options);
  const [start, end] = choice.options ? chooseEnds(call, values) : usual;
  const layout = choice.endsWithTimeAlone
    ? chooseLayout(call, start, withTimeAlone(call, start.time, end), true)
    : chooseLayout(call, start, withEndOfDay(call, end));

  const { text, zoneUse, usesViewerLocale } = printLayout(call, layout);
  return {
    text: withUtcLabel(text, start.time.needsUtcLabel ? start.time : layout.end.time),
    zoneUse: chosenBy(chosenBy(zoneUse, choice.zoneUse), zoneUseOfLayout(layout)),
    usesViewerLocale,
  };
}

function chooseEnds(
  call: FormatCall<RangeOptions>,
  { from, to, inside, table }: Values,
): [RangeEnd, RangeEnd] {
  const { format, startFormat, endFormat } = call.options;
  const start = chooseEndFormat(call, table, from, startFormat ?? format);
  const end = chooseEndFormat(call, table, to, endFormat ?? format);
  if (end.shownFields.time || inside === to) return [start, end];
  // With no time shown, an exclusive midnight is the day before. An empty range has no such day.
  const last = chooseEndFormat(call, table, inside, endFormat ?? format);
  return [start, isReversed(start.time, last.time) ? end : last];
}
