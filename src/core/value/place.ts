// "Placing" a value means working out its date and time in the display zone.

import { addError } from '../base/errors.js';
import { DAY, fromEpochDay, HOUR, MINUTE, SECOND, weekdayOf } from '../base/gregorian.js';
import type { FormatCall } from '../settings/call.js';
import { UNKNOWN_ZONE } from '../settings/viewer.js';
import {
  findZone,
  nextOffsetChange,
  offsetOfWallClock,
  UTC,
  type Zone,
  zoneError,
} from '../zone/zone.js';
import type { Value } from './value.js';

/** A value with its local fields in a zone. */
export interface PlacedTime {
  value: Value;
  zone: Zone;
  /**
   * Whether UTC stands in for a zone that is unknown or unusable, so that the text must say "UTC".
   */
  needsUtcLabel: boolean;
  /**
   * What would be different for a viewer in another zone. It is `undefined` if no zone is "auto".
   * - `"fields"`: the local fields, as for an instant that is shown in the viewer's zone.
   * - `"instant"`: only the instant, as for "2013-11-03 14:22", which is shown as written.
   * - `"both"`: both, for a time that is in the viewer's zone and is shown in a fixed one.
   */
  viewerDecides: 'fields' | 'instant' | 'both' | undefined;
  epochMilliseconds: number;
  offsetSeconds: number;
  /** The local date, in days since 1970-01-01. */
  epochDay: number;
  year: number;
  month: number;
  day: number;
  weekday: number;
  /** It is from 0 to 23, or 24 for the end of a range that was written as "24:00". */
  hour: number;
  minute: number;
  second: number;
  nanosecond: number;
}

/**
 * Returns the zone for a name or for "auto". An unusable one is reported, and returns `undefined`.
 */
export function zoneFor(call: FormatCall, name: string): Zone | undefined {
  const viewer = name === 'auto' ? call.settings.viewer() : undefined;
  const resolvedName = viewer?.timeZone ?? name;
  const zone = viewer?.zone ?? findZone(resolvedName);
  if (!zone && resolvedName !== UNKNOWN_ZONE) addError(call, zoneError(resolvedName));
  return zone;
}

/**
 * Returns the name of the display zone, which can be "auto". A format's
 * `pinnedZone` overrides the call's.
 */
export function displayZoneName(call: FormatCall, value: Value, pinnedZone?: string): string {
  const name = pinnedZone || call.timeZone;
  return name === 'input' ? (value.zone ?? call.inputTimeZone ?? 'UTC') : name;
}

/** Returns a value's local fields in the display zone. */
export function placeValue(call: FormatCall, value: Value, pinnedZone?: string): PlacedTime {
  if (value.kind === 'time') return placeInZone(UTC, value, value.milliseconds);

  const name = displayZoneName(call, value, pinnedZone);
  const zone = zoneFor(call, name);
  const fieldsByViewer = name === 'auto' ? 'fields' : undefined;
  if (value.kind === 'instant')
    return placeInZone(zone ?? UTC, value, value.milliseconds, fieldsByViewer, !zone);

  const inputName = (value.kind === 'wall-clock' && call.inputTimeZone) || name;
  const inputZone = zoneFor(call, inputName);
  const viewerDecides = inputName !== 'auto' ? fieldsByViewer : fieldsByViewer ? 'instant' : 'both';
  // If the zone to convert from is unusable, the only true text is the time as it was written.
  return inputZone
    ? placeInZone(zone ?? UTC, value, toInstant(inputZone, value), viewerDecides, !zone)
    : placeInZone(UTC, value, value.milliseconds, viewerDecides);
}

/** Returns the instant at which a zone's clocks show a local time. */
export function toInstant(zone: Zone, { milliseconds }: Pick<Value, 'milliseconds'>): number {
  return milliseconds - offsetOfWallClock(zone, milliseconds) * SECOND;
}

/** Returns the first instant after a time at which its zone is on another date. */
export function midnightAfter({ zone, epochDay, epochMilliseconds }: PlacedTime): number {
  for (let at = epochMilliseconds; ;) {
    const offset = zone.offsetAt(at) * SECOND;
    // A change of the clocks can also change the date, even backwards: St John's went from 00:01 to 23:01.
    if (Math.floor((at + offset) / DAY) !== epochDay && at > epochMilliseconds) return at;
    at = nextOffsetChange(zone, at, (Math.floor((at + offset) / DAY) + 1) * DAY - offset);
  }
}

/** Returns another moment in the same zone. */
export function movedTo({ zone, value, viewerDecides }: PlacedTime, at: number): PlacedTime {
  return placeInZone(zone, { ...value, milliseconds: at }, at, viewerDecides);
}

export function placeInZone(
  zone: Zone,
  value: Value,
  at: number,
  viewerDecides?: PlacedTime['viewerDecides'],
  needsUtcLabel: boolean = false,
): PlacedTime {
  let offsetSeconds = zone.offsetAt(at);
  // A calendar date stays that day even in a zone that skipped it, as Samoa skipped 2011-12-30.
  if (value.kind === 'date' && at + offsetSeconds * SECOND >= value.milliseconds + DAY) {
    offsetSeconds = (value.milliseconds - at) / SECOND;
  }
  const wall = at + offsetSeconds * SECOND;
  const epochDay = Math.floor(wall / DAY) | 0;
  // `| 0` drops a fraction, and lets the engine use integer arithmetic, which is much faster.
  const time = (wall - epochDay * DAY) | 0;
  const { year, month, day } = fromEpochDay(epochDay);
  return {
    value,
    zone,
    needsUtcLabel,
    viewerDecides,
    epochMilliseconds: at,
    offsetSeconds,
    epochDay,
    year,
    month,
    day,
    weekday: weekdayOf(epochDay),
    hour: (time / HOUR) | 0,
    minute: ((time / MINUTE) | 0) % 60,
    second: ((time / SECOND) | 0) % 60,
    nanosecond: (time % SECOND) * 1e6 + value.nanoseconds,
  };
}

/** Which fields of a time a text shows, besides its date. */
export interface ShownFields {
  /** Whether it shows any part of the time of day. */
  time: boolean;
  /** Whether it shows the zone's name or offset, or an epoch that depends on those. */
  zone: boolean;
}

export interface TextWithFields {
  text: string;
  shownFields: ShownFields;
}
