import { MINUTE, SECOND } from '../base/gregorian.js';
import { toText } from '../base/own.js';
import { formatError } from '../format/compile.js';
import { toZonedTime, type ZonedTime } from '../format/zoned-time.js';
import { addError, type FormatCall, localeFor } from '../settings/call.js';
import type { RelativeOptions } from '../text/relative.js';
import type { Distance, Unit } from './distance.js';
import { type Comparison, mayChangeAt } from './present.js';

/**
 * Your own words for a time, given the present in the same zone, and the kit's own distance
 * (negative in the past) and text. Return `undefined` to keep that text.
 *
 * @example
 * const fresh: Wording = (t, now, { unit }) => (unit === 'second' ? 'just now' : undefined);
 */
export type Wording = (
  t: ZonedTime,
  now: ZonedTime,
  own: { count: number; unit: Unit; text: string },
) => string | undefined;

/** The app's wording, if it has one for this time. If that fails, the kit's own is used. */
export function printCustomWording(
  call: FormatCall<Pick<RelativeOptions, 'wording' | 'precision' | 'locale'>>,
  comparison: Comparison,
  { count, unit }: Distance,
  text: string,
): string | undefined {
  const { wording, precision } = call.options;
  if (!wording) return;

  // Whether it truncates or rounds, it is likely to change on a half minute of distance; within a
  // minute of the time, on any second.
  const { time, now } = comparison;
  const size = Math.abs(time.epochMilliseconds - now.epochMilliseconds);
  const step = precision === 'second' || size <= MINUTE ? SECOND : 30 * SECOND;
  mayChangeAt(comparison, size - (size % step));
  mayChangeAt(comparison, size - (size % step) + step);

  try {
    const locale = localeFor(call);
    const result = wording(toZonedTime(call, time, locale, text), toZonedTime(call, now, locale), {
      count: count || 0,
      unit,
      text,
    });
    return result === undefined ? result : toText(result);
  } catch (error) {
    addError(call, formatError(wording, error));
  }
}
