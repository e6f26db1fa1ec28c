import { HOUR, MINUTE } from '../base/gregorian.js';
import { madeFrom } from '../format/combine.js';
import { type Printed, zoneUseOf } from '../format/printed.js';
import { wallClockOf } from '../intl/format.js';
import { printZoneName } from '../intl/zone-name.js';
import { missingIntl } from '../locale/missing-intl.js';
import type { FormatCall } from '../settings/call.js';
import { addError } from '../settings/error-list.js';
import type { PlacedTime } from '../value/place.js';
import { UTC } from '../zone/zone.js';
import { canShare, printByIntl } from './by-intl.js';
import { hasDateEnd, lengthOfRange } from './ends.js';
import { printByIntlInRegion, printEndsInFull } from './in-region.js';
import type { PrintedEnd } from './print-end.js';

export const DASH = ' – ';

/** Whether the range would mislead, or read backwards, unless each end named its zone. */
function needsZoneNames({ time: start, shows }: PrintedEnd, last: PrintedEnd): boolean {
  const end = last.time;
  if (hasDateEnd(start, end)) return false;
  if (!shows.time && !last.shows.time) return end.epochDay < start.epochDay;
  const hasOneOffset = start.offsetSeconds === end.offsetSeconds;
  // "UTC" and "+00:00" are one zone to a reader.
  const isNamed = ({ zone }: PlacedTime): boolean => !!zone.id && zone !== UTC;
  if (start.zone.id !== end.zone.id && (isNamed(start) || isNamed(end))) return true;
  if (hasOneOffset) return false;
  const minuteOf = (time: PlacedTime): number => Math.floor(+wallClockOf(time) / MINUTE);
  return !isNamed(start) || minuteOf(end) <= minuteOf(start);
}

function withZoneName(end: PrintedEnd): PrintedEnd {
  const { intl } = end.compiled;
  if (!intl || intl.shows.zone || end.time.needsLabel) return end;
  const zoneUse = zoneUseOf(end.time, { time: true, zone: true });
  return { ...end, text: `${end.text} ${printZoneName(intl, end.time)}`, zoneUse };
}

/** Whether ends that read the same are one. A clock reads the same after 12 hours, and once it is put back. */
function isOne(first: PrintedEnd, last: PrintedEnd): boolean {
  if (first.text !== last.text) return false;
  const { time: start } = first;
  const { time: end } = last;
  return (
    !first.shows.time ||
    (start.offsetSeconds === end.offsetSeconds && lengthOfRange(start, end) < 12 * HOUR)
  );
}

function printShared(call: FormatCall, first: PrintedEnd, last: PrintedEnd): Printed | undefined {
  const { intl } = first.compiled;
  const ends = [first.time, last.time] as const;
  if (!intl || intl !== last.compiled.intl || !canShare(intl, ...ends)) return;
  if (typeof Intl.DateTimeFormat.prototype.formatRange !== 'function')
    return void addError(call, missingIntl('DateTimeFormat.prototype.formatRange'));

  if (typeof DATELINE_WITHOUT_REGIONS === 'undefined' && intl.region) {
    return (
      printByIntlInRegion(intl, first, last) ??
      joinEnds(call, ...printEndsInFull(call, intl, first, last), DASH)
    );
  }
  return printByIntl(intl, first, last);
}

/** With no `separator`, an Intl format prints once what the ends have in common. */
export function joinEnds(
  call: FormatCall,
  first: PrintedEnd,
  last: PrintedEnd,
  separator: string | undefined,
): Printed {
  const needsNames = needsZoneNames(first, last);
  const shared = !needsNames && separator === undefined && printShared(call, first, last);
  if (shared) return shared;

  const [start, end] = needsNames ? [withZoneName(first), withZoneName(last)] : [first, last];
  if (!isOne(start, end)) return madeFrom(start.text + (separator ?? DASH) + end.text, start, end);
  return start.time.epochMilliseconds === end.time.epochMilliseconds
    ? start
    : madeFrom(start.text, start, end);
}
