import { HOUR, MINUTE } from '../base/gregorian.js';
import { chosenBy, madeFrom } from '../format/combine.js';
import { compileFormat } from '../format/compile.js';
import {
  type Printed,
  throughDays,
  throughIntl,
  type ZoneUse,
  zoneUseOf,
} from '../format/printed.js';
import { type IntlFormat, wallClockOf } from '../intl/format.js';
import { DATE_OPTION, hasOption } from '../intl/options.js';
import { formatForPart } from '../intl/partial.js';
import { printIntl, swapTexts } from '../intl/print.js';
import { printZoneName } from '../intl/zone-name.js';
import { missingIntl } from '../locale/missing-intl.js';
import type { FormatCall } from '../settings/call.js';
import { addError } from '../settings/error-list.js';
import type { PlacedTime } from '../value/place.js';
import { UTC } from '../zone/zone.js';
import { hasDateEnd, lengthOfRange, recurs, wallClockLength } from './ends.js';
import { type PrintedEnd, printEndWith } from './print-end.js';

export const DASH = ' – ';

/**
 * Intl prints a range with one set of fields, one zone name and no era, which must then be true of
 * both ends. It would also take the two 1:30s of a night on which the clocks go back for one time.
 */
function canShare({ options, shows }: IntlFormat, start: PlacedTime, end: PlacedTime): boolean {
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

  if (intl.region) return printSharedInRegion(call, intl, first, last);
  return printByIntl(intl, first, last);
}

function printByIntl(intl: IntlFormat, first: PrintedEnd, last: PrintedEnd): Printed {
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

/** Intl lays out a range's dates as the language does, so a region's layout can share only some. */
function printSharedInRegion(
  call: FormatCall,
  intl: IntlFormat,
  first: PrintedEnd,
  last: PrintedEnd,
): Printed | undefined {
  const { time: start } = first;
  const { options, swap, shows } = start.value.part ? formatForPart(intl, start.value) : intl;
  const hasDate = hasOption(options, DATE_OPTION);
  const isOneDay = start.epochDay === last.time.epochDay;
  let shared: Printed | undefined;
  if (swap && !swap[2] && !shows.time && !shows.zone) shared = printByIntl(swap[1], first, last);
  else if (isOneDay || (hasDate && !swap)) {
    shared = printByIntl(intl, first, last);
    if (swap && !shared.text.includes(swapTexts(swap, start)[1])) shared = undefined;
  }
  if (shared || isOneDay)
    return shared && { ...shared, zoneUse: chosenBy(shared.zoneUse, daysOf(first, last)) };

  // Intl would add what it takes to tell the ends apart.
  const year = start.year === last.time.year || start.value.part ? options.year : 'numeric';
  const more: Intl.DateTimeFormatOptions = options.dateStyle
    ? {}
    : options.timeStyle
      ? { dateStyle: 'short' }
      : hasDate
        ? { year: options.year ?? year }
        : { year: 'numeric', month: 'numeric', day: 'numeric' };
  const fuller = start.value.part
    ? first.compiled
    : compileFormat({ ...intl.options, ...more }, 'dateTime', call);
  return joinEnds(
    call,
    printEndWith(call, fuller, start),
    printEndWith(call, fuller, last.time),
    DASH,
  );
}

function daysOf(...ends: PrintedEnd[]): ZoneUse | undefined {
  const shown = ends.filter(({ time }) => time.viewerDecides === 'fields');
  return shown.length ? throughDays(shown.map(({ time }) => time.epochMilliseconds)) : undefined;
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
