import { DatelineError } from '../base/errors.js';
import { isMissing } from '../base/guards.js';
import { getIntlFormat } from '../format/intl/format.js';
import { printZoneName } from '../format/intl/zone-name.js';
import { partOf } from '../locale/intl-objects.js';
import { normalizeSpaces } from '../locale/runtime-faults.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import { type FormatCall, runStrictly } from '../settings/call.js';
import type { Settings } from '../types/settings.js';
import type { DateValue } from '../types/values.js';
import { placeInZone, zoneFor } from '../value/place.js';
import { readValue } from '../value/read.js';
import { createValue, requireDay } from '../value/value.js';
import { abbreviate } from '../zone/abbreviate.js';
import { currentZoneName } from '../zone/current-names.js';
import { printOffset } from '../zone/offset-text.js';
import { PROBE_OPTIONS, readOffsetFromIntl } from '../zone/transitions.js';
import { UTC } from '../zone/zone.js';

/**
 * A time zone as it is at one moment, for a label or a picker.
 *
 * @example
 * const label = ({ offset, city }: TimeZoneInfo): string => `(UTC${offset}) ${city}`;
 */
export interface TimeZoneInfo {
  /** The zone's current IANA name, such as `"Europe/Paris"`, or `"UTC"`, or an offset. */
  id: string;
  /** The last part of the id, with spaces for underscores: `"New York"`. It is not translated. */
  city: string;
  /** The zone's name in the locale's language: `"Central European Summer Time"`. */
  name: string;
  /** The tz database's abbreviation, such as `"CEST"`, or an offset such as `"+0545"` if there is none. */
  abbreviation: string;
  /** The offset from UTC, such as `"+02:00"`. */
  offset: string;
  /** The offset in minutes east of UTC, such as 120. */
  offsetMinutes: number;
}

/**
 * The options of `describeTimeZone` and `listTimeZones`.
 *
 * @example
 * const inWinter: TimeZoneOptions = { locale: 'de', at: '2026-01-15T12:00Z' };
 */
export interface TimeZoneOptions extends Pick<Settings, 'locale' | 'features'> {
  /**
   * The moment to describe, since names and offsets change with the season. Text with no offset is in UTC.
   * @default the present
   */
  at?: DateValue;
}

function instantToDescribe(call: FormatCall<TimeZoneOptions>): number {
  const { at } = call.options;
  if (isMissing(at)) return Date.now();
  const value = readValue(call, at);
  requireDay(value);
  return value.milliseconds;
}

/**
 * Describes a zone that Intl knows. Its formatters are used once and not cached: four hundred of them
 * would push a page's own formats out of the caches, and would keep megabytes of Intl's memory.
 */
function describeNamedZone(timeZone: string, tag: string, at: number): TimeZoneInfo {
  const nameIn = (formatter: Intl.DateTimeFormat): string =>
    normalizeSpaces(partOf(formatter, new Date(at), 'timeZoneName'));
  const options = { ...PROBE_OPTIONS, timeZone, timeZoneName: 'long' } as const;
  const english = new Intl.DateTimeFormat(DEFAULT_LOCALE, options);
  const englishName = nameIn(english);
  const offset = readOffsetFromIntl(english, at);
  const id = english.resolvedOptions().timeZone;
  const zone = id === 'UTC' ? UTC : { name: timeZone, id };
  return toInfo(
    // Intl corrects the case and resolves aliases: "us/eastern" is "America/New_York".
    currentZoneName(id),
    tag === DEFAULT_LOCALE ? englishName : nameIn(new Intl.DateTimeFormat(tag, options)),
    abbreviate(zone, at, offset, englishName),
    offset,
  );
}

function toInfo(id: string, name: string, abbreviation: string, seconds: number): TimeZoneInfo {
  const city = id.replace(/.*\//, '').replaceAll('_', ' ');
  return {
    id,
    city,
    name,
    abbreviation,
    offset: printOffset(seconds),
    offsetMinutes: seconds / 60,
  };
}

/**
 * Describes one time zone: an IANA name, `"UTC"`, an offset, or `"auto"` for the viewer's.
 *
 * @throws {DatelineError} for a bad zone or option.
 * @example
 * describeTimeZone('Europe/Paris', { at: '2026-06-17T12:00Z' }).name;
 * // → "Central European Summer Time"
 */
export function describeTimeZone(timeZone: string, options?: TimeZoneOptions): TimeZoneInfo {
  return runStrictly(options, (call) => {
    const { tag } = call.locale;
    const at = instantToDescribe(call);
    // The error for a bad zone is thrown only once this function has returned.
    const zone = zoneFor(call, timeZone) ?? UTC;
    if (zone.id) return describeNamedZone(zone.name, tag, at);

    const time = placeInZone(zone, createValue(at, 'instant', at), at);
    const name = printZoneName(getIntlFormat({}, 'time', tag), time);
    return toInfo(zone.name, name, abbreviate(zone, at, time.offsetSeconds), time.offsetSeconds);
  });
}

/**
 * Describes UTC and every zone that the runtime has, sorted from west to east and then by id. It takes
 * about a tenth of a second, so call it once and keep the result.
 *
 * @throws {DatelineError} for a bad option.
 * @example
 * listTimeZones({ at: '2026-06-17T12:00Z' }).at(-1)?.city;
 * // → "Kiritimati"
 */
export function listTimeZones(options?: TimeZoneOptions): TimeZoneInfo[] {
  return runStrictly(options, (call) => {
    if (!Intl.supportedValuesOf) {
      const fix = 'Load the polyfill @formatjs/intl-supportedvaluesof first.';
      throw new DatelineError(
        'invalid-locale',
        `This runtime has no Intl.supportedValuesOf. ${fix}`,
      );
    }
    const at = instantToDescribe(call);
    // Only some engines list UTC and names such as "EST5EDT" and "Etc/GMT+5", which are no places.
    const places = Intl.supportedValuesOf('timeZone').filter((id) => /^(?!Etc\/).+\//.test(id));
    const zones = ['UTC', ...places].map((id) => describeNamedZone(id, call.locale.tag, at));
    // An engine may list a zone under both its old name and its new one.
    return [...new Map(zones.map((zone) => [zone.id, zone])).values()].sort(
      (a, b) => a.offsetMinutes - b.offsetMinutes || (a.id < b.id ? -1 : 1),
    );
  });
}
