import { DAY, MINUTE, SECOND } from '../base/gregorian.js';
import { formatError } from '../format/compile.js';
import type { Format } from '../format/formats.js';
import { toText, toZonedTime, type ZonedTime } from '../format/zoned-time.js';
import { addError, type FormatCall, isMissing, localeFor } from '../settings/call.js';
import type { FormatOptions } from '../settings/settings.js';
import { place, type PlacedTime, placeIn } from '../value/place.js';
import { readValue } from '../value/read.js';
import { createValue, timeOnly } from '../value/value.js';
import { offsetOfWallClock } from '../zone/zone.js';

/**
 * Your own words for a time, given the present in the same zone.
 *
 * @example
 * const due: Wording = (t, now) => (t.epochMilliseconds < now.epochMilliseconds ? 'Late' : 'Open');
 */
export type Wording = (t: ZonedTime, now: ZonedTime) => string;

/**
 * The options of `<CalendarTime>` and `formatter.calendar`.
 *
 * @example
 * const options: CalendarOptions = { format: 'long' };
 */
export interface CalendarOptions extends FormatOptions {
  /** The `date` format, for when a date is shown in place of words. */
  format?: Format<'date'> | undefined;
  /** Your own words, or date-fns' from `react-dateline/date-fns`. */
  wording?: Wording | undefined;
}

/** The present, in the zone of the time that it is compared with. The core's only clock read. */
export function presentFor(call: FormatCall, time: PlacedTime): PlacedTime {
  const fixed = call.settings.now;
  const value = isMissing(fixed)
    ? createValue(fixed, 'instant', Date.now())
    : readValue(call, fixed, 'milliseconds');
  for (const { kind, input } of [time.value, value]) if (kind === 'time') throw timeOnly(input);
  const at =
    value.kind === 'instant'
      ? value.milliseconds
      : place(call, value, time.zone.name).epochMilliseconds;
  return placeIn(time.zone, value, at);
}

/** When the next day starts in the present's zone. */
export function nextMidnight({ zone, epochDay }: PlacedTime): number {
  const wall = (epochDay + 1) * DAY;
  return wall - offsetOfWallClock(zone, wall) * SECOND;
}

/** The app's wording, if it has one. If that fails, the kit's own is used. */
export function printWording(
  call: FormatCall<CalendarOptions>,
  time: PlacedTime,
  now: PlacedTime,
): string | undefined {
  const { wording } = call.options;
  if (!wording) return;
  try {
    const language = localeFor(call);
    return toText(wording(toZonedTime(call, time, language), toZonedTime(call, now, language)));
  } catch (error) {
    addError(call, formatError(wording, error));
  }
}

/**
 * When to ask an app's wording again. Whether it truncates or rounds, it is likely to change on a
 * half minute of distance; within a minute of the time, on any second.
 */
export function nextWordingCheck(time: PlacedTime, now: PlacedTime, everySecond?: boolean): number {
  const elapsed = now.epochMilliseconds - time.epochMilliseconds;
  const step = everySecond || Math.abs(elapsed) <= MINUTE ? SECOND : 30 * SECOND;
  return time.epochMilliseconds + (Math.floor(elapsed / step) + 1) * step;
}

export interface LiveOption {
  /** Whether the text keeps up with the clock. Default: `true`. */
  live?: boolean | undefined;
}
