import { DAY, fromEpochDay, HOUR, MINUTE, SECOND, weekdayOf } from '../base/gregorian.js';
import { type FormatCall, zoneFor } from '../settings/call.js';
import { offsetOfWallClock, UTC, type Zone } from '../zone/zone.js';
import { htmlInstant } from './html.js';
import type { Value } from './value.js';

/** A value placed in a zone. */
export interface PlacedTime {
  value: Value;
  zone: Zone;
  /** The zone that was asked for is unusable and UTC stands in, so the text must say "UTC". */
  needsLabel: boolean;
  epochMilliseconds: number;
  offsetSeconds: number;
  /** The wall clock's date, in days since 1970-01-01. */
  epochDay: number;
  year: number;
  month: number;
  day: number;
  weekday: number;
  hour: number;
  minute: number;
  second: number;
  nanosecond: number;
}

function inputZoneName(call: FormatCall): string | undefined {
  const name = call.options.inputTimeZone || call.settings.inputTimeZone;
  return name === 'input' ? undefined : name;
}

/** The name of the zone to show a value in, which its format may pin. */
export function displayZoneName(call: FormatCall, value: Value, pin?: string): string {
  const name = pin || call.options.timeZone || call.settings.timeZone;
  const meant = name === 'input' ? (value.zone ?? inputZoneName(call) ?? 'UTC') : name;
  return meant === 'auto' ? call.settings.viewer('timeZone') : meant;
}

/** Works out a value's fields in the display zone. */
export function place(call: FormatCall, value: Value, pin?: string): PlacedTime {
  if (value.kind === 'time') return placeIn(UTC, value, value.milliseconds);

  const zone = zoneFor(call, displayZoneName(call, value, pin));
  if (value.kind === 'instant') return placeIn(zone ?? UTC, value, value.milliseconds, !zone);

  const inputName = value.kind === 'wall-clock' ? inputZoneName(call) : undefined;
  const inputZone = inputName == null ? zone : zoneFor(call, inputName);
  // With no zone to convert from, the only true text is the one written.
  return inputZone
    ? placeIn(zone ?? UTC, value, toInstant(inputZone, value), !zone)
    : placeIn(UTC, value, value.milliseconds);
}

function toInstant(zone: Zone, { milliseconds }: Value): number {
  return milliseconds - offsetOfWallClock(zone, milliseconds) * SECOND;
}

export function placeIn(
  zone: Zone,
  value: Value,
  at: number,
  needsLabel: boolean = false,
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
    needsLabel,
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

/** The value of `<time dateTime>`, which is the same for every viewer. */
export function dateTimeAttribute(call: FormatCall, value: Value): string | undefined {
  if (value.kind === 'instant') return htmlInstant(value.milliseconds);
  const name = value.kind === 'wall-clock' && inputZoneName(call);
  const zone = name && name !== 'auto' && zoneFor(call, name);
  return zone ? htmlInstant(toInstant(zone, value)) : value.html;
}
