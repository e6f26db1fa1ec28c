// These texts have no "UTC" label, which the whole range gets once.

import { HOUR, MINUTE } from '../base/gregorian.js';
import type { IntlFormat } from '../format/intl/format.js';
import { printIntl } from '../format/intl/print.js';
import { printZoneName } from '../format/intl/zone-name.js';
import {
  type IntlPiece,
  joined,
  madeFrom,
  plainText,
  type Printed,
  throughIntl,
  withFirstPiece,
  zoneUseOf,
} from '../format/printed.js';
import type { FormatCall } from '../settings/call.js';
import type { RangeEnd } from './end-format.js';
import type { Layout } from './layout.js';
import { lengthOfRange } from './measure.js';

export function printLayout(call: FormatCall, layout: Layout): Printed {
  const { start, end } = layout;
  if (layout.sharedFormat) return printShared(layout.sharedFormat, start, end);

  const [first, last] = [start, end].map((each) => printEnd(call, each, layout.namesZones)) as [
    Printed,
    Printed,
  ];
  if (first.text !== last.text || !canBeOne(start, end))
    return joined(first, plainText(layout.separator), last);
  // Every zone begins its minutes together.
  const minuteOf = ({ time }: RangeEnd): number => Math.floor(time.epochMilliseconds / MINUTE);
  return minuteOf(start) === minuteOf(end) ? first : madeFrom(first.text, first, last);
}

export function printEnd(call: FormatCall, end: RangeEnd, namesZone: boolean = false): Printed {
  const { time, compiled } = end;
  const { intl } = compiled;
  const text = end.text ?? compiled.print(time, call).text;
  if (!namesZone || !intl || intl.shownFields.zone || time.needsUtcLabel) return asText(end, text);
  const name = printZoneName(intl, time);
  const named = {
    ...asText(end, name),
    zoneUse: zoneUseOf(time, { time: true, zone: true }, intl),
  };
  return joined(
    asText(end, text),
    plainText(' '),
    withFirstPiece(named, name, (piece) => ({ ...(piece as IntlPiece), isZoneName: true })),
  );
}

function asText({ time, compiled, shownFields }: RangeEnd, text: string): Printed {
  const zoneUse = zoneUseOf(time, shownFields, compiled.intl);
  return { text, zoneUse, usesViewerLocale: compiled.usesViewerLocale };
}

/** Whether ends that read the same are one. A clock reads the same after 12 hours, and once it is put back. */
function canBeOne({ time: start, shownFields }: RangeEnd, { time: end }: RangeEnd): boolean {
  return (
    !shownFields.time ||
    (start.offsetSeconds === end.offsetSeconds && lengthOfRange(start, end) < 12 * HOUR)
  );
}

function printShared(intl: IntlFormat, start: RangeEnd, end: RangeEnd): Printed {
  const times = [start.time, end.time] as const;
  const ends = [asText(start, ''), asText(end, '')];
  const printed = madeFrom(printIntl(intl, ...times), ...ends);
  const isAllIntl = ends.every(({ zoneUse }) => zoneUse?.through === 'intl');
  const zoneUse = isAllIntl
    ? throughIntl(
        intl,
        times.map((time) => time.epochMilliseconds),
      )
    : printed.zoneUse;
  return { ...printed, zoneUse };
}
