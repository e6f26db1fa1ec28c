import type { Duration } from '../duration/units.js';
import { printValue } from '../format/print.js';
import { measure } from '../relative/distance.js';
import {
  type CalendarOptions,
  type LiveOption,
  nextMidnight,
  nextWordingCheck,
  presentFor,
  printWording,
} from '../relative/present.js';
import { checkThreshold } from '../relative/threshold.js';
import { printWords } from '../relative/words.js';
import { type FormatCall, localeFor, withErrorReporting } from '../settings/call.js';
import {
  checkedInUse,
  FORMAT_OPTIONS,
  mergeOptions,
  oneOf,
  type OptionChecks,
} from '../settings/options.js';
import { place } from '../value/place.js';
import { readValue } from '../value/read.js';
import type { Value } from '../value/value.js';
import { withAttributes } from './attributes.js';
import type { FormattedText, TextFunction } from './formatted-text.js';

/**
 * The options of `<RelativeTime>`, `useRelativeTime` and `formatter.relative`.
 *
 * @example
 * const options: RelativeOptions = { width: 'short', threshold: { days: 7 } };
 */
export interface RelativeOptions extends CalendarOptions {
  /** `5 minutes ago` (the default), `5 min. ago` or `5m ago`. */
  width?: 'long' | 'short' | 'narrow' | undefined;
  /** `"always"` gives `1 day ago` for `yesterday`. Default: `"auto"`. */
  numeric?: 'auto' | 'always' | undefined;
  /** `"second"` counts the seconds of the first minute, which is otherwise `now`. */
  precision?: 'minute' | 'second' | undefined;
  /** From this distance on, past or future, the date is shown, in `format`. */
  threshold?: Duration | undefined;
}

export const RELATIVE_OPTIONS: OptionChecks<RelativeOptions & LiveOption> = {
  ...FORMAT_OPTIONS,
  format: checkedInUse,
  wording: checkedInUse,
  live: checkedInUse,
  width: oneOf('long', 'short', 'narrow'),
  numeric: oneOf('auto', 'always'),
  precision: oneOf('minute', 'second'),
  threshold: checkedInUse,
};

export const formatRelative: TextFunction<RelativeOptions> = (settings, input, options) =>
  withErrorReporting(settings, input, options, (call) => {
    const value = readValue(call, input);
    return withAttributes(call, value, printRelative(call, value), 'default');
  });

function printRelative(call: FormatCall<RelativeOptions>, value: Value): FormattedText {
  const { format, threshold, precision, numeric, width } = mergeOptions(
    call,
    RELATIVE_OPTIONS,
    call.options,
  );
  if (call.settings.clockless) return { text: printValue(call, 'date', value, format) };

  const time = place(call, value);
  const now = presentFor(call, time);
  const showsSeconds = precision === 'second';
  const { count, unit, until = Infinity } = measure(time, now, showsSeconds);
  const limit = threshold == null ? undefined : checkThreshold(call, threshold, time, now);
  let nextChange = Math.min(until, limit?.until ?? Infinity, nextMidnight(now));

  let text = limit?.isReached ? printValue(call, 'date', value, format) : undefined;
  if (text === undefined && call.options.wording) {
    text = printWording(call, time, now);
    nextChange = Math.min(nextChange, nextWordingCheck(time, now, showsSeconds));
  }
  // "last year" would be false of 23 months ago, so only days and the present get a word.
  const asWord = !count || (unit === 'day' && numeric !== 'always');

  text ??= printWords(localeFor(call).tag, count, unit, asWord, width ?? 'long');
  return { text, validFrom: now.epochMilliseconds, validUntil: nextChange };
}
