// Prints a range whose layout has been chosen. The caller adds any "UTC" label, once for the whole.

import { HOUR, MINUTE } from '../base/gregorian.js';
import { printIntl } from '../format/intl/print.js';
import { printZoneName } from '../format/intl/zone-name.js';
import {
  joined,
  madeFrom,
  plainText,
  type Printed,
  printedRange,
  printedTime,
  printedZoneName,
} from '../format/printed.js';
import type { FormatCall } from '../settings/call.js';
import type { RangeEnd } from './end-format.js';
import type { RangeLayoutChoice } from './layout.js';
import { lengthOfRange } from './measure.js';

export function printLayout(call: FormatCall, layout: RangeLayoutChoice): Printed {
  const { start, end, sharedFormat } = layout;
  if (sharedFormat) {
    const text = printIntl(sharedFormat, start.time, end.time);
    return printedRange(text, sharedFormat, toPrinted(start, ''), toPrinted(end, ''));
  }

  const first = printEnd(call, start, layout.namesZones);
  const last = printEnd(call, end, layout.namesZones);
  if (first.text !== last.text || !canMergeEnds(start, end))
    return joined(first, plainText(layout.separator), last);
  // Two ends in the same minute have the same text in every zone. Any others might not.
  const minuteOf = ({ time }: RangeEnd): number => Math.floor(time.epochMilliseconds / MINUTE);
  return minuteOf(start) === minuteOf(end) ? first : madeFrom(first.text, first, last);
}

/** Prints one end. With `namesZone`, an Intl format that shows no zone gets one: "1:30 AM CDT". */
export function printEnd(call: FormatCall, end: RangeEnd, namesZone: boolean = false): Printed {
  const { time, compiled } = end;
  const { intl } = compiled;
  const printed = toPrinted(end, end.text ?? compiled.print(time, call).text);
  if (!namesZone || !intl || intl.shownFields.zone || time.needsUtcLabel) return printed;
  const zoneName = printedZoneName(printZoneName(intl, time), time, compiled);
  return joined(printed, plainText(' '), zoneName);
}

function toPrinted({ time, compiled, shownFields }: RangeEnd, text: string): Printed {
  return printedTime(text, time, shownFields, compiled);
}

/**
 * Returns whether two ends with the same text can be printed once. Two times cannot if they are 12 hours
 * or more apart, or if the clocks went back between them.
 */
function canMergeEnds({ time: start, shownFields }: RangeEnd, { time: end }: RangeEnd): boolean {
  return (
    !shownFields.time ||
    (start.offsetSeconds === end.offsetSeconds && lengthOfRange(start, end) < 12 * HOUR)
  );
}
