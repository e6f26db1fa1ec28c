// Durations. Every length of time, also that of `ElapsedTime` and `Countdown`, goes through three
// stages: scheme.ts decides what the options mean, round.ts rounds and trims, and print.ts prints.

import { type TextFunction, toFormattedText } from '../format/formatted-text.js';
import { plainText } from '../format/printed.js';
import { withPreset } from '../presets/presets.js';
import { type FormatCall, withErrorReporting, withOptions } from '../settings/call.js';
import type { DurationOptions } from '../types/duration-options.js';
import { type ParsedDuration, readDuration } from '../value/duration/read.js';
import { millisecondsIn } from './length.js';
import { DURATION_PRESETS } from './options.js';
import { prepareDuration } from './scheme.js';
import { htmlDuration, printLength } from './print.js';
import { roundAndTrim } from './round.js';
import { findLengthStep } from './steps.js';

export const formatDuration: TextFunction<DurationOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (given) => {
    const base = withPreset(given, DURATION_PRESETS);
    // A step can have its own `inputUnit`, so the value is read for each.
    const readFor = ({ options }: typeof base): ParsedDuration =>
      readDuration(input, options.inputUnit);
    const step = findLengthStep(base, (each) => prepareDuration(each, readFor(each)));
    const call = withOptions(base, step?.options);
    const parsed = readFor(call);
    const formatted = toFormattedText(call, plainText(step?.text ?? printDuration(call, parsed)));
    if (!parsed.isNegative && !settings.textOnly) formatted.dateTime = htmlDuration(parsed.counts);
    return formatted;
  });

function printDuration(call: FormatCall<DurationOptions>, parsed: ParsedDuration): string {
  const prepared = prepareDuration(call, parsed);
  const total = millisecondsIn(parsed.counts) * (parsed.isNegative ? -1 : 1);
  return printLength(call, roundAndTrim(prepared), prepared.scheme, total);
}
