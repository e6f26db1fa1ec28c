import { HOUR } from '../../base/gregorian.js';
import { getDateTimeFormat, getIntl, normalizeSpaces, partOf } from '../../locale/intl-objects.js';
import type { PlacedTime } from '../../value/place.js';
import { printOffset } from '../../zone/offset-text.js';
import { type IntlFormat, printWith, wallClockOf } from './format.js';

type Options = Intl.DateTimeFormatOptions;

/** A zone that Intl accepts, its name, and what that name would be at the real offset. */
interface SubstituteZone {
  zone: string;
  toDate: (time: PlacedTime) => Date;
  name: string;
  realName: string;
}

/**
 * Node 20's Intl rejects offset zones. So a zone one hour from UTC, on the same side, stands in, and
 * the real offset is put into its name: "GMT+1" becomes "GMT+5:45".
 */
function substituteZoneFor(tag: string, options: Options, time: PlacedTime): SubstituteZone {
  const hours = Math.sign(time.offsetSeconds);
  const zone = ['Etc/GMT+1', 'UTC', 'Etc/GMT-1'][hours + 1]!;
  const toDate = (t: PlacedTime): Date => new Date(+wallClockOf(t) - hours * HOUR);
  const { timeStyle, timeZoneName } = options;
  const timeOnlyOptions: Options = timeStyle ? { timeStyle } : { timeZoneName, hour: 'numeric' };
  const name = partOf(getDateTimeFormat(tag, timeOnlyOptions, zone), toDate(time), 'timeZoneName');
  const longName = partOf(
    getDateTimeFormat(tag, { timeZoneName: 'longOffset' }, zone),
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
  return { zone, toDate, name, realName };
}

export function printAtOffset(
  { tag, options }: IntlFormat,
  time: PlacedTime,
  end?: PlacedTime,
): string {
  const { zone, toDate, name, realName } = substituteZoneFor(tag, options, time);
  return printWith(getDateTimeFormat(tag, options, zone), toDate, time, end).replaceAll(
    name,
    realName,
  );
}

export function zoneNameOptions({ options }: IntlFormat): Intl.DateTimeFormatOptions {
  return { hour: 'numeric', timeZoneName: 'short', numberingSystem: options.numberingSystem };
}

/** Intl's short name for the zone of a time: "CDT", or "GMT+9". */
export function printZoneName(format: IntlFormat, time: PlacedTime): string {
  const { tag } = format;
  const options = zoneNameOptions(format);
  return normalizeSpaces(
    time.zone.id
      ? partOf(
          getDateTimeFormat(tag, options, time.zone.id),
          new Date(time.epochMilliseconds),
          'timeZoneName',
        )
      : substituteZoneFor(tag, options, time).realName,
  );
}
