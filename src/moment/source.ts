import { SOURCE, type SourcedTime } from '../core/format/zoned-time.js';
import { createCall } from '../core/settings/call.js';
import { resolveStrictSettings } from '../core/settings/resolve.js';
import { placeInZone } from '../core/value/place.js';
import { createValue } from '../core/value/value.js';
import { findZone } from '../core/zone/zone.js';

type Source = NonNullable<SourcedTime[typeof SOURCE]>;

/**
 * Returns the kit's own record behind a `t`. If an app made the `t` by hand, one is
 * built from its fields.
 */
export function sourceOf(t: SourcedTime): Source {
  if (t[SOURCE]) return t[SOURCE];
  const call = createCall(resolveStrictSettings({ locale: t.locale }), {}, { errors: [] });
  const at = t.epochMilliseconds;
  const zone = findZone(t.timeZone) ?? { name: t.timeZone, offsetAt: () => t.offsetSeconds };
  const time = placeInZone(zone, createValue(at, 'instant', at), at);
  return { call, time, locale: call.locale, shownFields: { time: false, zone: false } };
}
