// Intl lays out a range's dates as the language does. Under a formatLocale in another language, it can
// print only some ranges, and the ends of the others are printed by themselves.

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

/** Chinese, Czech and others have ranges in digits, of dates that by themselves have words. */
const DATE_IN_DIGITS = /\p{Nd}(\/\p{Nd}|-\p{Nd}+-\p{Nd}|\. \p{Nd}+\.)/u;

/** The format in which Intl gives this range the region's layout, if there is one. */
export function sharedFormatInRegion(
  intl: IntlFormat,
  start: PlacedTime,
  end: PlacedTime,
): IntlFormat | undefined {
  const { options, swap, isDateOnly } = start.value.part ? formatForPart(intl, start.value) : intl;
  // The other English has ranges of its own.
  if (swap && !swap.isDigitsOnly && isDateOnly) return swap.to;
  // With no month in the format, Intl tells two days apart by a date in digits.
  const namesMonth = !swap && (options.dateStyle ?? options.month);
  if (start.epochDay !== end.epochDay && !namesMonth) return;
  // Intl does not show its patterns, so only a trial can tell.
  const trial = printIntl(intl, start, end);
  const isInLayout = swap ? trial.includes(swapTexts(swap, start)[1]) : !DATE_IN_DIGITS.test(trial);
  return isInLayout ? intl : undefined;
}

/** The fields that Intl would add to a format, to tell two days apart in its calendar. */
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

/** The two ends, each with all that Intl's range would have said of it. */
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
