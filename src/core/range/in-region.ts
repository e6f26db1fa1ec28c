// Ranges under a `formatLocale` in another language. Intl lays out the dates of a range as the
// language does, and the regional swap can replace only one whole date. So Intl prints only those
// ranges that it gets right, and the others are printed one end at a time.

import type { IntlFormat } from '../format/intl/format.js';
import { formatForPartial } from '../format/intl/partial.js';
import { printIntl } from '../format/intl/print.js';
import type { PlacedTime } from '../value/place.js';

/** Returns a format in which Intl prints this range in the region's layout, if there is one. */
export function sharedFormatInRegion(
  intl: IntlFormat,
  start: PlacedTime,
  end: PlacedTime,
): IntlFormat | undefined {
  const { options, swap, isDateOnly } = start.value.partial
    ? formatForPartial(intl, start.value)
    : intl;
  // If the swap is between the two orders of English, the other order can print the whole range.
  if (swap && !swap.isDigitsOnly && isDateOnly) return swap.to;
  // If the format has no month, Intl adds a date in digits to tell two days apart.
  const namesMonth = !swap && (options.dateStyle ?? options.month);
  if (start.epochDay !== end.epochDay && !namesMonth) return;
  // Intl does not show its patterns, so the only way to know is to print the range.
  if (!swap || printIntl(intl, start, end).includes(swap.textsAt(start)[1])) return intl;
}
