import { addError } from '../base/errors.js';
import { DAY, fromEpochDay, HOUR, MINUTE, SECOND, weekdayOf } from '../base/gregorian.js';
import type { FormatCall } from '../settings/call.js';
import { UNKNOWN_ZONE } from '../settings/viewer.js';
import { findZone, offsetOfWallClock, UTC, type Zone, zoneError } from '../zone/zone.js';
import type { Value } from './value.js';

/** A value placed in a zone. */
export interface PlacedTime {
  value: Value;
  zone: Zone;
  /** The zone that was asked for is unusable and UTC stands in, so the text must say "UTC". */
  needsUtcLabel: boolean;
  /**
   * What the viewer's zone decides, if anything: the fields of an instant that is shown in "auto",
   * which instant a date or time that is shown as written stands for, or both.
   */
  viewerDecides: 'fields' | 'instant' | 'both' | undefined;
  epochMilliseconds: number;
  offsetSeconds: number;
  /** The wall clock's date, in days since 1970-01-01. */
  epochDay: number;
  year: number;
  month: number;
  day: number;
  weekday: number;
  /** 0 to 23, but 24 for the end of a range that is written so. */
  hour: number;
  minute: number;
  second: number;
  nanosecond: number;
}

/** The zone with a name, or the viewer's. An unusable one is recorded as an error, and gives nothing. */
export function zoneFor(call: FormatCall, name: string): Zone | undefined {
  const viewer = name === 'auto' ? call.settings.viewer() : undefined;
  const resolvedName = viewer?.timeZone ?? name;
  const zone = viewer?.zone ?? findZone(resolvedName);
  if (!zone && resolvedName !== UNKNOWN_ZONE) addError(call, zoneError(resolvedName));
  return zone;
}

/** The name of the zone to show a value in, which its format may pin. It can be "auto". */
export function displayZoneName(call: FormatCall, value: Value, pinnedZone?: string): string {
  const name = pinnedZone || call.timeZone;
  return name === 'input' ? (value.zone ?? call.inputTimeZone ?? 'UTC') : name;
}

/** Works out a value's fields in the display zone. */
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
  // With no zone to convert from, the only true text is the one written.
  return inputZone
    ? placeInZone(zone ?? UTC, value, toInstant(inputZone, value), viewerDecides, !zone)
    : placeInZone(UTC, value, value.milliseconds, viewerDecides);
}

export function toInstant(zone: Zone, { milliseconds }: Pick<Value, 'milliseconds'>): number {
  return milliseconds - offsetOfWallClock(zone, milliseconds) * SECOND;
}

export function midnightAfter({ zone, epochDay }: PlacedTime): number {
  return toInstant(zone, { milliseconds: (epochDay + 1) * DAY });
}

/** Another moment in the same zone. */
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
  // A calendar date stays that day even in a zone that skipped it, as Samoa did 2011-12-30.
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

/** What some text shows of a placed time, beyond its date. */
export interface ShownFields {
  /** Any of the time of day. */
  time: boolean;
  /** The zone's name or offset, or an epoch that may rest on it. */
  zone: boolean;
}

export interface TextWithFields {
  text: string;
  shownFields: ShownFields;
}
