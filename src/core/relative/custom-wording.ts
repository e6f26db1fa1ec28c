import { MINUTE, SECOND } from '../base/gregorian.js';
import { toText } from '../base/own.js';
import { formatError } from '../format/compile.js';
import { printValue } from '../format/print.js';
import { toZonedTime, type ZonedTime } from '../format/zoned-time.js';
import { missingIntl } from '../locale/missing-intl.js';
import { addError, type FormatCall, localeFor } from '../settings/call.js';
import type { RelativeOptions } from '../text/relative.js';
import type { Distance, Unit } from './distance.js';
import { type Comparison, mayChangeAt } from './present.js';
import type { SharedWordOptions } from './word-options.js';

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

type WordingCall = FormatCall<SharedWordOptions & Pick<RelativeOptions, 'precision' | 'locale'>>;

/**
 * The app's wording if it has one for this time, else the kit's own words. Where the runtime could
 * not print those, the date stands in.
 */
export function chooseWords(
  call: WordingCall,
  comparison: Comparison,
  distance: Distance,
  own: string | undefined,
  finishCustom: (text: string) => string = String,
): string {
  const text = own ?? printValue(call, 'date', comparison.time.value, call.options.format);
  const custom = printCustomWording(call, comparison, distance, text);
  if (custom !== undefined) return finishCustom(custom);
  if (own === undefined) addError(call, missingIntl('RelativeTimeFormat'));
  return text;
}

function printCustomWording(
  call: WordingCall,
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
