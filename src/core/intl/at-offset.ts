import { HOUR } from '../base/gregorian.js';
import { getIntl, partOf } from '../locale/intl-objects.js';
import type { PlacedTime } from '../value/place.js';
import { printOffset } from '../zone/offset-text.js';
import { type IntlFormat, inZone, printWith, wallClockOf } from './format.js';

type Options = Intl.DateTimeFormatOptions;

/**
 * Node 20's Intl rejects offset zones. So this prints in a zone one hour from UTC, on the same side,
 * and puts the real offset into that zone's name: "GMT+1" becomes "GMT+5:45".
 */
export function printAtOffset(
  { tag, options }: IntlFormat,
  time: PlacedTime,
  end?: PlacedTime,
): string {
  const hours = Math.sign(time.offsetSeconds);
  const standIn = ['Etc/GMT+1', 'UTC', 'Etc/GMT-1'][hours + 1]!;
  const toDate = (t: PlacedTime): Date => new Date(+wallClockOf(t) - hours * HOUR);
  const { timeStyle, timeZoneName } = options;
  const timeOnlyOptions: Options = timeStyle ? { timeStyle } : { timeZoneName, hour: 'numeric' };
  const name = partOf(inZone(tag, timeOnlyOptions, standIn), toDate(time), 'timeZoneName');
  const longName = partOf(
    inZone(tag, { timeZoneName: 'longOffset' }, standIn),
    toDate(time),
    'timeZoneName',
  );
  const separator = /\p{Nd}\./u.test(longName) ? '.' : ':';
  const digits = getIntl('NumberFormat', tag, { numberingSystem: options.numberingSystem });
  const realName = name.replace(/\p{Nd}+([:.]\p{Nd}+)?/u, (_, minutes?: string) =>
    printOffset(time.offsetSeconds, minutes ? 2 : 1, separator)
      // The name has its sign already, and a leading zero only in its long form.
      .replace(minutes ? /./ : /.0?/, '')
      .replace(/\d/g, (digit) => digits.format(+digit)),
  );
  return printWith(inZone(tag, options, standIn), toDate, time, end).replaceAll(name, realName);
}
