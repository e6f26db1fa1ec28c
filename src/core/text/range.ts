import { quote } from '../base/errors.js';
import { withFormat } from '../format/compile.js';
import type { Format } from '../format/formats.js';
import { showsZone } from '../format/intl-options.js';
import { printIntl, wallClockOf } from '../format/intl.js';
import { label } from '../format/print.js';
import { type FormatCall, isMissing, withErrorReporting } from '../settings/call.js';
import { checkedInUse, FORMAT_OPTIONS, type OptionChecks } from '../settings/options.js';
import type { FormatOptions } from '../settings/settings.js';
import type { DateValue } from '../value/date-value.js';
import { place, type PlacedTime } from '../value/place.js';
import { readValue } from '../value/read.js';
import { timeOnly, UnsuitableValueError } from '../value/value.js';
import type { TextFunction } from './formatted-text.js';

export interface RangeOptions extends FormatOptions {
  /** The later end. */
  end: DateValue;
  /** Names come from the `date` table for two calendar dates, else from `dateTime`. */
  format?: Format<'date' | 'dateTime'> | undefined;
}

export const RANGE_OPTIONS: OptionChecks<RangeOptions> = {
  ...FORMAT_OPTIONS,
  end: checkedInUse,
  format: checkedInUse,
};

export const formatRange: TextFunction<RangeOptions> = (settings, start, options) =>
  withErrorReporting(settings, start, options, (call) =>
    isMissing(options.end) ? undefined : { text: printRange(call, start) },
  );

function printRange(call: FormatCall<RangeOptions>, startInput: unknown): string {
  const { end: endInput, format } = call.options;
  const values = [startInput, endInput].map((input) => {
    const value = readValue(call, input);
    if (value.kind === 'time') throw timeOnly(input);
    return value;
  });
  const table = values.every(({ kind }) => kind === 'date') ? 'date' : 'dateTime';

  return withFormat(call, table, format, ({ print, timeZone, intl }) => {
    const [start, end] = values.map((value) => place(call, value, timeZone)) as [
      PlacedTime,
      PlacedTime,
    ];
    if (
      (start.epochMilliseconds - end.epochMilliseconds || start.nanosecond - end.nanosecond) > 0
    ) {
      throw new UnsuitableValueError(
        startInput,
        `is after the end, ${quote(endInput)}. Swap them.`,
      );
    }
    let text: string;
    if (intl && canShare(intl.options, start, end)) text = printIntl(intl, start, end);
    else {
      const first = print(start, call);
      const last = print(end, call);
      const isOne = first === last && (!intl || start.epochMilliseconds === end.epochMilliseconds);
      text = isOne ? first : `${first} – ${last}`;
    }
    text = label(text, start.needsLabel ? start : end);
    call.settings.onPrint?.({ text, intl, times: [start, end] });
    return text;
  });
}

/**
 * Intl prints a range with one zone name and no era, which must then be true of both ends. It would
 * also take the two 1:30s of a night on which the clocks go back for one time.
 */
function canShare(
  options: Intl.DateTimeFormatOptions,
  start: PlacedTime,
  end: PlacedTime,
): boolean {
  return (
    start.year > 0 &&
    +wallClockOf(start) < +wallClockOf(end) &&
    start.zone === end.zone &&
    (start.offsetSeconds === end.offsetSeconds || !showsZone(options))
  );
}
