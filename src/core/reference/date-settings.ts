import { type Computed, toComputed } from '../format/formatted-text.js';
import { isHour12 } from '../format/intl/format.js';
import { getDateTimeFormat } from '../locale/intl-objects.js';
import { withErrorReporting } from '../settings/call.js';
import { ANY_REGION } from '../settings/features.js';
import { type ResolvedSettings, resolveSettings } from '../settings/resolve.js';
import { expireViewerInWorker } from '../settings/viewer.js';
import { firstDayOfWeek } from '../settings/week-start.js';
import type { Settings } from '../types/settings.js';
import type { Weekday } from '../types/values.js';
import { displayZoneName, zoneFor } from '../value/place.js';
import { createValue } from '../value/value.js';
import { currentZoneName } from '../zone/current-names.js';
import { UTC } from '../zone/zone.js';

/**
 * What the kit has decided from its settings, for an app's own date picker, calendar or settings screen.
 *
 * @example
 * const isSundayFirst = ({ weekStartsOn }: DateSettings): boolean => weekStartsOn === 0;
 */
export interface DateSettings {
  /** The BCP 47 tag of the language in use. */
  readonly locale: string;
  /** The tag of the regional format. If none is set, it is the `locale`. */
  readonly formatLocale: string;
  /** An IANA name, `"UTC"` or an offset. The viewer's own zone has its current IANA name. */
  readonly timeZone: string;
  /** Whether times are on a 12-hour clock. */
  readonly hour12: boolean;
  /** The first day of the week, from 0 for Sunday to 6 for Saturday. */
  readonly weekStartsOn: Weekday;
  /** The order of the day, the month and the year in a short date of the regional format. */
  readonly dateOrder: 'DMY' | 'MDY' | 'YMD';
}

export function readDateSettings(settings: ResolvedSettings): Computed<DateSettings> {
  // Settings have no value to show, and `withErrorReporting` skips a missing one, so `true` stands in.
  return withErrorReporting(settings, true, {}, (call) => {
    // Under the zone "input", a value that brings no zone of its own is in `inputTimeZone`.
    const zoneName = displayZoneName(call, createValue(0, 'instant', 0));
    const { name } = zoneFor(call, zoneName) ?? UTC;
    const formatLocale = call.region ?? call.locale.tag;
    const dateSettings = {
      locale: call.locale.tag,
      formatLocale,
      timeZone: zoneName === 'auto' ? currentZoneName(name) : name,
      hour12: isHour12(call, call.locale.tag),
      weekStartsOn: firstDayOfWeek(call),
      dateOrder: dateOrderIn(formatLocale),
    };
    return toComputed(call, dateSettings, zoneName === 'auto');
  })!;
}

function dateOrderIn(tag: string): DateSettings['dateOrder'] {
  const options = { dateStyle: 'short', calendar: 'gregory', numberingSystem: 'latn' } as const;
  // `formatToParts` is not safe with a year on Node 20, so the three fields are told by their digits.
  const text = getDateTimeFormat(tag, options, 'UTC').format(new Date('2033-11-22'));
  const first = /33|11|22/.exec(text)?.[0];
  return first === '33' ? 'YMD' : first === '11' ? 'MDY' : 'DMY';
}

/**
 * Returns what some settings come to, with every default filled in. In React, `useDateSettings` returns
 * the same for the provider. A bad setting is reported to `onError` and left out.
 *
 * @example
 * resolveDateSettings({ locale: 'en-US', formatLocale: 'de-DE' }).dateOrder;
 * // → "DMY"
 */
export function resolveDateSettings(settings?: Settings): DateSettings {
  expireViewerInWorker();
  return readDateSettings(resolveSettings([settings ?? {}, { features: [ANY_REGION] }])).value;
}
