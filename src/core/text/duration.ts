import { isText } from '../base/guards.js';
import { FIXED_LENGTHS } from '../duration/balance.js';
import { htmlDuration } from '../duration/html.js';
import { printDuration } from '../duration/print.js';
import { readDuration } from '../duration/read.js';
import { countsToShow } from '../duration/shown.js';
import { plainText } from '../format/combine.js';
import { type TextFunction, toFormattedText } from '../format/formatted-text.js';
import { checkPresetName, type PresetTable, withPreset } from '../presets/presets.js';
import { withErrorReporting } from '../settings/call.js';
import {
  checkBoolean,
  FORMAT_CHECKS,
  oneOf,
  type OptionChecks,
  someOf,
} from '../settings/options.js';
import type { DurationOptions } from '../types/options.js';

export const DURATION_CHECKS: OptionChecks<DurationOptions> = {
  ...FORMAT_CHECKS,
  width: oneOf('long', 'short', 'narrow', 'digital'),
  maxUnits: (count) => ((count as number) >= 1 ? undefined : 'cannot be maxUnits. Give 1 or more.'),
  rounding: oneOf('down', 'nearest', 'up'),
  fractionDigits: (count) =>
    /^\d$/.test(`${count}`) && !isText(count)
      ? undefined
      : 'cannot be fractionDigits. Give a whole number from 0 to 9.',
  keepZeros: checkBoolean,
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
    const shown = countsToShow(counts, call.options, typeof input !== 'number');
    const text = printDuration(call, shown, call.options.units, isNegative);
    const formatted = toFormattedText(call, plainText(text));
    if (!isNegative && !settings.textOnly) formatted.dateTime = htmlDuration(counts);
    return formatted;
  });
