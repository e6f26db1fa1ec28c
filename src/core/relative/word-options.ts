import type { Format } from '../format/formats.js';
import { type FormatCall, isMissing, localeFor } from '../settings/call.js';
import { checkBoolean, checkedElsewhere, type OptionChecks } from '../settings/options.js';
import type { FormatOptions } from '../settings/settings.js';
import type { FormattedText } from '../text/formatted-text.js';
import type { Wording } from './custom-wording.js';
import { capitalize } from './intl-phrases.js';
import type { Comparison } from './present.js';

/** The options for words that relative and calendar text share. */
export interface SharedWordOptions {
  /** The `date` format, for when a date is shown in place of words. */
  format?: Format<'date'> | undefined;
  /** Your own words, or those of `react-dateline/date-fns` or `react-dateline/rails`. */
  wording?: Wording | undefined;
  /** Whether the first letter is a capital. Default: `true` for calendar words, else `false`. */
  capitalize?: boolean | undefined;
}

export const SHARED_WORD_CHECKS: OptionChecks<SharedWordOptions> = {
  format: checkedElsewhere,
  wording: checkedElsewhere,
  capitalize: checkBoolean,
};

export interface LiveOption {
  /** Whether the text keeps up with the clock. Default: `true`. */
  live?: boolean | undefined;
}

/** The last step for all relative and calendar text. With no comparison, the clock was not read. */
export function finishText(
  call: FormatCall<FormatOptions & LiveOption & SharedWordOptions>,
  text: string,
  comparison?: Comparison,
): FormattedText {
  const { capitalize: isCapital, live } = call.options;
  const ticks = comparison && live !== false && isMissing(call.settings.clock().now);
  return {
    text: isCapital ? capitalize(text, localeFor(call).tag) : text,
    dateTime: undefined,
    title: undefined,
    validFrom: comparison?.now.epochMilliseconds,
    validUntil: ticks ? comparison.validUntil : undefined,
  };
}
