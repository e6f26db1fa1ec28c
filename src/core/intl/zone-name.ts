import { evenSpaces, partOf } from '../locale/intl-objects.js';
import type { PlacedTime } from '../value/place.js';
import { standInFor } from './at-offset.js';
import type { IntlFormat } from './format.js';
import { inZone } from './in-zone.js';

export function zoneNameOptions({ options }: IntlFormat): Intl.DateTimeFormatOptions {
  return { hour: 'numeric', timeZoneName: 'short', numberingSystem: options.numberingSystem };
}

/** Intl's short name for the zone of a time: "CDT", or "GMT+9". */
export function printZoneName(format: IntlFormat, time: PlacedTime): string {
  const { tag } = format;
  const options = zoneNameOptions(format);
  return evenSpaces(
    time.zone.id
      ? partOf(inZone(tag, options, time.zone.id), new Date(time.epochMilliseconds), 'timeZoneName')
      : standInFor(tag, options, time).realName,
  );
}
