import { madeFrom } from '../format/combine.js';
import { type Printed, throughIntl } from '../format/printed.js';
import type { IntlFormat } from '../intl/format.js';
import { printIntl } from '../intl/print.js';
import type { PlacedTime } from '../value/place.js';
import { recurs, wallClockLength } from './ends.js';
import type { PrintedEnd } from './print-end.js';

/**
 * Intl prints a range with one set of fields, one zone name and no era, which must then be true of
 * both ends. It would also take the two 1:30s of a night on which the clocks go back for one time.
 */
export function canShare(
  { options, shows }: IntlFormat,
  start: PlacedTime,
  end: PlacedTime,
): boolean {
  return (
    start.year > 0 &&
    (start.value.part === end.value.part ||
      !(options.dateStyle || recurs(start.value) || recurs(end.value))) &&
    wallClockLength(start, end) > 0 &&
    // It would put dates on times of day.
    (end.value.kind !== 'time' || start.epochDay === end.epochDay) &&
    start.zone === end.zone &&
    (start.offsetSeconds === end.offsetSeconds || !shows.zone)
  );
}

/** The range with what its ends have in common printed once. */
export function printByIntl(intl: IntlFormat, first: PrintedEnd, last: PrintedEnd): Printed {
  const ends = [first.time, last.time] as const;
  const printed = madeFrom(printIntl(intl, ...ends), first, last);
  if (intl.swap || first.zoneUse?.through !== 'intl' || last.zoneUse?.through !== 'intl')
    return printed;
  return {
    ...printed,
    zoneUse: throughIntl(
      intl,
      ends.map((end) => end.epochMilliseconds),
    ),
  };
}
