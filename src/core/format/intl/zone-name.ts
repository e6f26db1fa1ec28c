import { HOUR } from '../../base/gregorian.js';
import { getDateTimeFormat, getIntl, partOf } from '../../locale/intl-objects.js';
import { normalizeSpaces } from '../../locale/runtime-faults.js';
import type { PlacedTime } from '../../value/place.js';
import { printOffset } from '../../zone/offset-text.js';
import { instantOf, type IntlFormat, printWith, wallClockOf } from './format.js';

type Options = Intl.DateTimeFormatOptions;

/** A zone that Intl accepts, with its name and the name that the real offset would have. */
interface SubstituteZone {
  zone: string;
  toDate: (time: PlacedTime) => Date;
  name: string;
  realName: string;
}

/**
 * Node 20's Intl rejects zones such as "+05:45". So a zone one hour from UTC, on the
 * same side, prints the text, and the real offset then replaces the one in its name:
 * "GMT+1" becomes "GMT+5:45".
 */
function substituteZoneFor(tag: string, options: Options, time: PlacedTime): SubstituteZone {
  const hours = Math.sign(time.offsetSeconds);
  const zone = ['Etc/GMT+1', 'UTC', 'Etc/GMT-1'][hours + 1]!;
  const toDate = (t: PlacedTime): Date => new Date(+wallClockOf(t) - hours * HOUR);
  const { timeStyle, timeZoneName } = options;
  const timeOnlyOptions: Options = timeStyle ? { timeStyle } : { timeZoneName, hour: 'numeric' };
  const nameWith = (fields: Options): string =>
    partOf(getDateTimeFormat(tag, fields, zone), toDate(time), 'timeZoneName');
  const name = nameWith(timeOnlyOptions);
  const longName = nameWith({ timeZoneName: 'longOffset' });
  const separator = /\p{Nd}\./u.test(longName) ? '.' : ':';
  const digits = getIntl('NumberFormat', tag, { numberingSystem: options.numberingSystem });
  const realName = name.replace(/\p{Nd}+([:.]\p{Nd}+)?/u, (_, minutes?: string) =>
    printOffset(time.offsetSeconds, minutes ? 2 : 1, separator)
      // The name already has the sign, and only its long form has a leading zero.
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

/** Returns Intl's short name for the zone of a time, such as "CDT" or "GMT+9". */
export function printZoneName(format: IntlFormat, time: PlacedTime): string {
  const { tag } = format;
  const options = zoneNameOptions(format);
  const { id } = time.zone;
  if (!id) return normalizeSpaces(substituteZoneFor(tag, options, time).realName);
  return normalizeSpaces(
    partOf(getDateTimeFormat(tag, options, id), instantOf(time), 'timeZoneName'),
  );
}
