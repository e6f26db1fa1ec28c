import { cached } from '../base/cache.js';
import { addError } from '../base/errors.js';
import { HOUR, MINUTE } from '../base/gregorian.js';
import { type IntlFormat, wallClockOf } from '../format/intl/format.js';
import { chosenByClockChange, chosenByDates, type Printed } from '../format/printed.js';
import { getDateTimeFormat, missingIntlError } from '../locale/intl-objects.js';
import { normalizeSpaces } from '../locale/runtime-faults.js';
import type { FormatCall } from '../settings/call.js';
import type { RangeLayout } from '../types/range-options.js';
import type { PlacedTime } from '../value/place.js';
import { UTC } from '../zone/zone.js';
import { endsInFull, type RangeEnd } from './end-format.js';
import { sharedFormatInRegion } from './in-region.js';
import { alwaysKeepsFormat, keepsFormat } from './keeps-format.js';
import { hasCalendarDate, isRecurring, wallClockLength } from './measure.js';

/** How a range will be printed: whole by Intl, or one end at a time. */
export type RangeLayoutChoice = { start: RangeEnd; end: RangeEnd } & (
  | {
      /** Intl prints the whole range in this format, and what the ends have in common only once. */
      sharedFormat: IntlFormat;
    }
  | { sharedFormat?: undefined; separator: string; namesZones: boolean }
);

export function chooseLayout(
  call: FormatCall<RangeLayout>,
  start: RangeEnd,
  end: RangeEnd,
  isOvernight: boolean = false,
): RangeLayoutChoice {
  const { separator, startFormat, endFormat } = call.options;
  const namesZones = needsZoneNames(start, end);
  const endByEnd = (first: RangeEnd, last: RangeEnd): RangeLayoutChoice => ({
    start: first,
    end: last,
    separator: separator ?? separatorFor([first, last]),
    namesZones,
  });

  const { intl } = start.compiled;
  const mustSplit = isOvernight || (separator ?? startFormat ?? endFormat) != null;
  // Intl formats are cached by content, so two ends with equal options have the same object.
  if (mustSplit || namesZones || !intl || intl !== end.compiled.intl) return endByEnd(start, end);
  if (!canIntlPrintRange(intl, start.time, end.time)) return endByEnd(start, end);
  if (!hasFormatRange()) {
    addError(call, missingIntlError('DateTimeFormat.prototype.formatRange'));
    return endByEnd(start, end);
  }
  const sharedFormat = intl.region ? sharedFormatInRegion(intl, start.time, end.time) : intl;
  return sharedFormat && keepsFormat(sharedFormat, start.time, end.time)
    ? { start, end, sharedFormat }
    : endByEnd(...endsInFull(call, intl, start, end));
}

function hasFormatRange(): boolean {
  return typeof Intl.DateTimeFormat.prototype.formatRange === 'function';
}

/** Records how the choice of layout depends on the viewer's zone. */
export function chosenByLayout(
  printed: Printed,
  { start, end, sharedFormat }: RangeLayoutChoice,
): Printed {
  const times = [start.time, end.time];
  // The dates decide whether two ends with no time are one, and may decide whether Intl prints the whole.
  const { intl } = start.compiled;
  const mayLoseFormat =
    intl && start.time.viewerDecides && hasFormatRange() && !alwaysKeepsFormat(intl, start.time);
  const dependsOnDates =
    (!sharedFormat && !start.shownFields.time) || intl?.region || mayLoseFormat;
  const chosen = dependsOnDates ? chosenByDates(printed, times) : printed;

  // A change of the clocks between the ends can alter a range that names its zone, or one short enough
  // to read backwards or to end on its first day. That is a day, plus the two hours that clocks may move.
  const isShort = end.time.epochMilliseconds - start.time.epochMilliseconds < 26 * HOUR;
  const canDiffer = ({ shownFields }: RangeEnd): boolean =>
    shownFields.zone || (shownFields.time && isShort);
  const isInViewerZone = times.every(({ viewerDecides }) => viewerDecides === 'fields');
  return isInViewerZone && [start, end].some(canDiffer)
    ? chosenByClockChange(chosen, times)
    : chosen;
}

/**
 * Returns whether each end must name its zone, because the range would otherwise mislead:
 * - Its ends are shown in two zones, as those of a flight are.
 * - Its times read backwards, as "1:30 AM – 1:00 AM" does on the night when the clocks go back.
 * - It shows only dates, and those read backwards, as they can across the date line.
 */
function needsZoneNames({ time: start, shownFields }: RangeEnd, last: RangeEnd): boolean {
  const end = last.time;
  if (hasCalendarDate(start, end)) return false;
  if (!shownFields.time && !last.shownFields.time) return end.epochDay < start.epochDay;
  const hasOneOffset = start.offsetSeconds === end.offsetSeconds;
  // To a reader, "UTC" and "+00:00" are the same zone.
  const isNamed = ({ zone }: PlacedTime): boolean => zone.id !== undefined && zone !== UTC;
  if (start.zone.id !== end.zone.id && (isNamed(start) || isNamed(end))) return true;
  if (hasOneOffset) return false;
  const minuteOf = (time: PlacedTime): number => Math.floor(+wallClockOf(time) / MINUTE);
  return !isNamed(start) || minuteOf(end) <= minuteOf(start);
}

/**
 * Returns whether Intl can print a range whole. It uses one set of fields, one zone name and
 * no era, so those must be true of both ends. It would also merge the two 1:30s of a night
 * when the clocks go back.
 */
function canIntlPrintRange(
  { options, shownFields }: IntlFormat,
  start: PlacedTime,
  end: PlacedTime,
): boolean {
  return (
    start.year > 0 &&
    (start.value.partial === end.value.partial ||
      !(options.dateStyle || isRecurring(start.value) || isRecurring(end.value))) &&
    wallClockLength(start, end) > 0 &&
    // Intl would add dates to two times of day that run past midnight.
    (end.value.kind !== 'time' || start.epochDay === end.epochDay) &&
    start.zone === end.zone &&
    (start.offsetSeconds === end.offsetSeconds || !shownFields.zone)
  );
}

const DASH = ' – ';

const separators = new Map<string, string>();

/**
 * Asks Intl for a language's separator. CLDR has no pattern for a range of seconds alone, so Intl joins
 * those with the language's plain separator: "11～22".
 */
function findSeparator(tag: string): string {
  const seconds = getDateTimeFormat(tag, { second: 'numeric', numberingSystem: 'latn' }, 'UTC');
  const [start, end] = [new Date(11_000), new Date(22_000)];
  const [first, last] = [seconds.format(start), seconds.format(end)];
  const range = seconds.formatRange?.(start, end) ?? '';
  const isJoined = range.startsWith(first) && range.endsWith(last);
  return (isJoined && normalizeSpaces(range.slice(first.length, -last.length))) || DASH;
}

/**
 * Returns the separator: the language's own between Intl formats, such as "～" in
 * Japanese, or else a dash.
 */
export function separatorFor(ends: RangeEnd[]): string {
  const formats = ends.map(({ compiled }) => compiled.intl);
  return formats.every(Boolean) ? cached(separators, formats[0]!.tag, findSeparator) : DASH;
}
