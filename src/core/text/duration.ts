import { balance, FIXED_LENGTHS, fixedLength } from '../duration/balance.js';
import { htmlDuration } from '../duration/html.js';
import { printDuration } from '../duration/print.js';
import { readDuration } from '../duration/read.js';
import type { Counts } from '../duration/units.js';
import { plainText } from '../format/combine.js';
import { type TextFunction, toFormattedText } from '../format/formatted-text.js';
import { checkPresetName, type PresetTable, withPreset } from '../presets/presets.js';
import { withErrorReporting } from '../settings/call.js';
import { FORMAT_CHECKS, oneOf, type OptionChecks, someOf } from '../settings/options.js';
import type { DurationOptions } from '../types/options.js';

export const DURATION_CHECKS: OptionChecks<DurationOptions> = {
  ...FORMAT_CHECKS,
  width: oneOf('long', 'short', 'narrow', 'digital'),
  maxUnits: (count) => ((count as number) >= 1 ? undefined : 'cannot be maxUnits. Give 1 or more.'),
  units: someOf(Object.keys(FIXED_LENGTHS)),
  preset: checkPresetName,
};

export const DURATION_PRESETS: PresetTable = {
  name: 'duration',
  checks: DURATION_CHECKS,
  builtIn: {
    default: {},
    clock: { width: 'digital', units: ['hour', 'minute', 'second'] } satisfies DurationOptions,
  },
};

export const formatDuration: TextFunction<DurationOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (given) => {
    const call = withPreset(given, DURATION_PRESETS);
    const { counts, isNegative } = readDuration(input);
    const text = printDuration(call, countsToShow(counts, call.options), isNegative);
    const formatted = toFormattedText(call, plainText(text));
    if (!isNegative && !settings.textOnly) formatted.dateTime = htmlDuration(counts);
    return formatted;
  });

function countsToShow(counts: Counts, { units, maxUnits }: DurationOptions): Counts {
  const [years, months] = counts;
  const balanced = units
    ? [years, months, ...balance(fixedLength(counts), units).slice(2)]
    : counts;
  let room = maxUnits ?? Infinity;
  return balanced.map((count) => (count && room-- >= 1 ? count : 0)) as Counts;
}
