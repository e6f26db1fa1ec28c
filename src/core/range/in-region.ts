// Intl lays out a range's dates as the language does. Under a formatLocale in another language, it can
// print only some ranges, and the ends of the others are printed by themselves.

import { chosenBy } from '../format/combine.js';
import { compileFormat } from '../format/compile.js';
import { type Printed, throughDaysOf } from '../format/printed.js';
import type { IntlFormat } from '../intl/format.js';
import { DATE_OPTION, hasOption } from '../intl/options.js';
import { formatForPart } from '../intl/partial.js';
import { swapTexts } from '../intl/print.js';
import type { FormatCall } from '../settings/call.js';
import type { PlacedTime } from '../value/place.js';
import { printByIntl } from './by-intl.js';
import { type PrintedEnd, printEndWith } from './print-end.js';

type Options = Intl.DateTimeFormatOptions;

/** Chinese, Czech and others have ranges in digits, of dates that by themselves have words. */
const DATE_IN_DIGITS = /\p{Nd}(\/\p{Nd}|-\p{Nd}+-\p{Nd}|\. \p{Nd}+\.)/u;

function printIfInLayout(
  intl: IntlFormat,
  first: PrintedEnd,
  last: PrintedEnd,
): Printed | undefined {
  const { time: start } = first;
  const { options, swap, shows } = start.value.part ? formatForPart(intl, start.value) : intl;
  // The other English has ranges of its own.
  if (swap && !swap.isDigitsOnly && !shows.time && !shows.zone)
    return printByIntl(swap.wanted, first, last);
  // With no month in the format, Intl tells two days apart by a date in digits.
  const namesMonth = !swap && (options.dateStyle ?? options.month);
  if (start.epochDay !== last.time.epochDay && !namesMonth) return;
  const shared = printByIntl(intl, first, last);
  const isInLayout = swap
    ? shared.text.includes(swapTexts(swap, start)[1])
    : !DATE_IN_DIGITS.test(shared.text);
  return isInLayout ? shared : undefined;
}

/** The range as Intl prints it, if that is in the region's layout. */
export function printByIntlInRegion(
  intl: IntlFormat,
  first: PrintedEnd,
  last: PrintedEnd,
): Printed | undefined {
  const shared = printIfInLayout(intl, first, last);
  if (!shared) return;
  return { ...shared, zoneUse: chosenBy(shared.zoneUse, throughDaysOf([first.time, last.time])) };
}

/** The fields that Intl would add to a format, to tell two days apart. */
function fieldsToAdd(options: Options, start: PlacedTime, end: PlacedTime): Options {
  if (options.dateStyle) return {};
  if (options.timeStyle) return { dateStyle: 'short' };
  if (!hasOption(options, DATE_OPTION))
    return { year: 'numeric', month: 'numeric', day: 'numeric' };
  const isOneYear = start.year === end.year;
  const needsMonth = options.day && !(isOneYear && start.month === end.month);
  return {
    year: options.year ?? (isOneYear ? undefined : 'numeric'),
    month: options.month ?? (needsMonth ? 'numeric' : undefined),
  };
}

/** The two ends, each with all that Intl's range would have said of it. */
export function printEndsInFull(
  call: FormatCall,
  { options }: IntlFormat,
  first: PrintedEnd,
  last: PrintedEnd,
): [PrintedEnd, PrintedEnd] {
  const [start, end] = [first.time, last.time];
  if (start.value.part || start.epochDay === end.epochDay) return [first, last];
  const fuller = compileFormat(
    { ...options, ...fieldsToAdd(options, start, end) },
    'dateTime',
    call,
  );
  return [printEndWith(call, fuller, start), printEndWith(call, fuller, end)];
}
