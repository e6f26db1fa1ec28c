import type { Format } from '../format/formats.js';
import { type FormatCall, isMissing, localeFor } from '../settings/call.js';
import { checkBoolean, checkedInUse, type OptionChecks } from '../settings/options.js';
import type { FormatOptions } from '../settings/settings.js';
import type { FormattedText } from '../text/formatted-text.js';
import type { Comparison } from './present.js';
import type { Wording } from './wording.js';
import { capitalize } from './words.js';

/** The options for words that relative and calendar text share. */
export interface SharedWordOptions {
  /** The `date` format, for when a date is shown in place of words. */
  format?: Format<'date'> | undefined;
  /** Your own words, or those of `react-dateline/date-fns` or `react-dateline/rails`. */
  wording?: Wording | undefined;
  /** Whether the first letter is a capital. Default: `true` for calendar words, else `false`. */
  capitalize?: boolean | undefined;
}

export const SHARED_WORD_OPTIONS: OptionChecks<SharedWordOptions> = {
  format: checkedInUse,
  wording: checkedInUse,
  capitalize: checkBoolean,
};

export interface LiveOption {
  /** Whether the text keeps up with the clock. Default: `true`. */
  live?: boolean | undefined;
}

/** Text with the stretch of time in which it holds. */
export function asLiveText(
  call: FormatCall<FormatOptions & LiveOption & SharedWordOptions>,
  text: string,
  { now, validUntil }: Comparison,
): FormattedText {
  const { capitalize: isCapital, live } = call.options;
  return {
    text: isCapital ? capitalize(text, localeFor(call).tag) : text,
    dateTime: undefined,
    title: undefined,
    validFrom: now.epochMilliseconds,
    validUntil: live === false || !isMissing(call.settings.clock().now) ? undefined : validUntil,
  };
}
