// A range that lacks one end: "Jun 2021", "Jun 2021 – Present" or "Until Nov 7, 2026".

import { withUtcLabel } from '../format/print.js';
import { joined, plainText, type Printed } from '../format/printed.js';
import { readSteps } from '../presets/check-steps.js';
import { type FormatCall, withOptions } from '../settings/call.js';
import type { OpenRangeOptions, RangeOptions } from '../types/range-options.js';
import { readValue } from '../value/read.js';
import type { Value } from '../value/value.js';
import { chooseEndFormat, type RangeEnd, withEndOfDay } from './end-format.js';
import { separatorFor } from './layout.js';
import { tableFor, valueBefore } from './measure.js';
import { printEnd } from './print.js';
import { STEP_CHECKS } from './steps.js';

/** `input` is the end that the range has. It returns `undefined` unless an option allows that. */
export function printOpenRange(
  base: FormatCall<RangeOptions>,
  missing: 'start' | 'end',
  input: unknown,
): Printed | undefined {
  const allows = (options: OpenRangeOptions | undefined): boolean | undefined =>
    options?.[`${missing}Fallback`] != null || options?.[`${missing}Optional`];
  // Such a range has no length, so a step applies only if it has no `within` and is written for it.
  const steps = readSteps<OpenRangeOptions>(base, base.options.steps, STEP_CHECKS);
  const call = withOptions(
    base,
    steps.find(({ limit, options }) => !limit && allows(options))?.options,
  );
  if (!allows(call.options)) return;

  const {
    format,
    startFormat,
    separator,
    [`${missing}Fallback` as const]: fallback,
  } = call.options;
  const value = readValue(call, input);
  const shown =
    missing === 'start'
      ? endAlone(call, value)
      : chooseEndFormat(call, tableFor([value]), value, startFormat ?? format);
  const printed = withUtcLabel(printEnd(call, shown), shown.time);
  if (fallback == null) return printed;
  const between = separator ?? separatorFor([shown]);
  return missing === 'start'
    ? joined(plainText((fallback + between).trimStart()), printed)
    : joined(printed, plainText((between + fallback).trimEnd()));
}

function endAlone(call: FormatCall<RangeOptions>, value: Value): RangeEnd {
  const { format, endFormat, endExclusive } = call.options;
  const endAt = (each: Value): RangeEnd =>
    chooseEndFormat(call, tableFor([value]), each, endFormat ?? format);
  const end = endAt(value);
  // As in a whole range, an exclusive end is the day before unless its time is shown.
  return endExclusive && !end.shownFields.time
    ? endAt(valueBefore(value))
    : withEndOfDay(call, end);
}
