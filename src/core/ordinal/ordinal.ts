import { type TextFunction, toFormattedText } from '../format/formatted-text.js';
import { printOrdinal } from '../format/ordinal.js';
import { plainText } from '../format/printed.js';
import { withErrorReporting } from '../settings/call.js';
import { FORMAT_CHECKS, mergeOptions, oneOf, type OptionChecks } from '../settings/options.js';
import type { OrdinalOptions } from '../types/options.js';

export const ORDINAL_CHECKS: OptionChecks<OrdinalOptions> = {
  ...FORMAT_CHECKS,
  gender: oneOf('masculine', 'feminine'),
};

export const formatOrdinal: TextFunction<OrdinalOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (call) => {
    const { gender } = mergeOptions(call, ORDINAL_CHECKS, options);
    const text = printOrdinal(call, call.locale, input, gender ?? undefined);
    return toFormattedText(call, plainText(text));
  });
