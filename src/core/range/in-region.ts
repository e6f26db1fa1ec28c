// Ranges under a `formatLocale` in another language. Intl lays out the dates of a range as the
// language does, and the regional swap can replace only one whole date. So Intl prints only those
// ranges that it gets right, and the others are printed one end at a time.

import { calendarOf } from '../format/compiled-format.js';
import type { IntlFormat } from '../format/intl/format.js';
import { DATE_OPTION, hasOption } from '../format/intl/options.js';
import { formatForPart } from '../format/intl/partial.js';
import { printIntl, swapTexts } from '../format/intl/print.js';
import { compileFormat } from '../format/with-format.js';
import { isInSamePeriod } from '../presets/match-steps.js';
import type { FormatCall } from '../settings/call.js';
import type { PlacedTime } from '../value/place.js';
import { createEnd, type RangeEnd } from './end-format.js';

type Options = Intl.DateTimeFormatOptions;

/** Chinese, Czech and others print a range in digits even where a single date names its month. */
const DATE_IN_DIGITS = /\p{Nd}(\/\p{Nd}|-\p{Nd}+-\p{Nd}|\. \p{Nd}+\.)/u;

/** Returns a format in which Intl prints this range in the region's layout, if there is one. */
export function sharedFormatInRegion(
  intl: IntlFormat,
  start: PlacedTime,
  end: PlacedTime,
): IntlFormat | undefined {
  const { options, swap, isDateOnly } = start.value.part ? formatForPart(intl, start.value) : intl;
  // If the swap is between the two orders of English, the other order can print the whole range.
  if (swap && !swap.isDigitsOnly && isDateOnly) return swap.to;
  // If the format has no month, Intl adds a date in digits to tell two days apart.
  const namesMonth = !swap && (options.dateStyle ?? options.month);
  if (start.epochDay !== end.epochDay && !namesMonth) return;
  // Intl does not show its patterns, so the only way to know is to print the range.
  const trial = printIntl(intl, start, end);
  const isInLayout = swap ? trial.includes(swapTexts(swap, start)[1]) : !DATE_IN_DIGITS.test(trial);
  return isInLayout ? intl : undefined;
}

/** Returns the fields that Intl would add to a range's format to tell its two days apart. */
function fieldsToAdd(intl: IntlFormat, start: PlacedTime, end: PlacedTime): Options {
  const { options } = intl;
  if (options.dateStyle) return {};
  if (options.timeStyle) return { dateStyle: 'short' };
  if (!hasOption(options, DATE_OPTION))
    return { year: 'numeric', month: 'numeric', day: 'numeric' };
  const share = (period: 'month' | 'year'): boolean =>
    isInSamePeriod(period, start, end, () => calendarOf({ intl }));
  return {
    year: options.year ?? (share('year') ? undefined : 'numeric'),
    month: options.month ?? (options.day && !share('month') ? 'numeric' : undefined),
  };
}

/** Returns the two ends, each with all the fields that Intl's range would have shown. */
export function endsInFull(
  call: FormatCall,
  intl: IntlFormat,
  first: RangeEnd,
  last: RangeEnd,
): [RangeEnd, RangeEnd] {
  const [start, end] = [first.time, last.time];
  if (start.value.part || start.epochDay === end.epochDay) return [first, last];
  const options = { ...intl.options, ...fieldsToAdd(intl, start, end) };
  const fuller = compileFormat(options, 'dateTime', call);
  return [createEnd(call, fuller, start), createEnd(call, fuller, end)];
}
