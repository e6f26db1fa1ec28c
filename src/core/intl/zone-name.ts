import { evenSpaces, partOf } from '../locale/intl-objects.js';
import type { PlacedTime } from '../value/place.js';
import { standInFor } from './at-offset.js';
import type { IntlFormat } from './format.js';
import { inZone } from './in-zone.js';

/** Intl's short name for the zone of a time: "CDT", or "GMT+9". */
export function printZoneName(
  { tag, options: { numberingSystem } }: IntlFormat,
  time: PlacedTime,
): string {
  const options: Intl.DateTimeFormatOptions = {
    hour: 'numeric',
    timeZoneName: 'short',
    numberingSystem,
  };
  return evenSpaces(
    time.zone.id
      ? partOf(inZone(tag, options, time.zone.id), new Date(time.epochMilliseconds), 'timeZoneName')
      : standInFor(tag, options, time).realName,
  );
}
