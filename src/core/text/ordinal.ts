import { printOrdinal } from '../format/ordinal.js';
import type { Gender } from '../locale/ordinal.js';
import { localeFor, withErrorReporting } from '../settings/call.js';
import { FORMAT_CHECKS, mergeOptions, oneOf, type OptionChecks } from '../settings/options.js';
import type { FormatOptions } from '../settings/settings.js';
import type { TextFunction } from './formatted-text.js';

/**
 * The options of `<Ordinal>` and `formatter.ordinal`.
 *
 * @example
 * const options: OrdinalOptions = { locale: 'fr', gender: 'feminine' };
 */
export interface OrdinalOptions extends FormatOptions {
  /** The gender of the thing counted. Default: `"masculine"`. */
  gender?: Gender | undefined;
}

export const ORDINAL_CHECKS: OptionChecks<OrdinalOptions> = {
  ...FORMAT_CHECKS,
  gender: oneOf('masculine', 'feminine'),
};

export const formatOrdinal: TextFunction<OrdinalOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (call) => {
    const { gender } = mergeOptions(call, ORDINAL_CHECKS, options);
    return { text: printOrdinal(call, localeFor(call), input, gender ?? undefined) };
  });
