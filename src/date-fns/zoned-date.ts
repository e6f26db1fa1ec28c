import { SECOND } from '../core/base/gregorian.js';
import type { ZonedTime } from '../core/types/formats.js';
import { toInstant } from '../core/value/place.js';
import { findZone, type Zone } from '../core/zone/zone.js';

// date-fns calls the method under this key to make a date like the one it was given.
const CONSTRUCT = Symbol.for('constructDateFrom');

/**
 * A Date whose local fields are those of a zone, which is all that date-fns needs to work in it.
 * TZDate would do, but it gets the sign of offsets such as -00:30 wrong.
 */
class ZonedDate extends Date {
  constructor(
    epochMilliseconds: number,
    private readonly zone: Zone,
  ) {
    super(epochMilliseconds);
  }

  [CONSTRUCT](value: Date | number): ZonedDate {
    return new ZonedDate(+value, this.zone);
  }

  /** Returns a Date whose UTC fields are this one's local fields. */
  private wall(): Date {
    return new Date(+this + this.zone.offsetAt(+this) * SECOND);
  }

  private setWall(wall: number): number {
    return this.setTime(toInstant(this.zone, { milliseconds: wall }));
  }

  override getTimezoneOffset(): number {
    return -Math.trunc(this.zone.offsetAt(+this) / 60);
  }
  override getFullYear(): number {
    return this.wall().getUTCFullYear();
  }
  override getMonth(): number {
    return this.wall().getUTCMonth();
  }
  override getDate(): number {
    return this.wall().getUTCDate();
  }
  override getDay(): number {
    return this.wall().getUTCDay();
  }
  override getHours(): number {
    return this.wall().getUTCHours();
  }
  override getMinutes(): number {
    return this.wall().getUTCMinutes();
  }
  override getSeconds(): number {
    return this.wall().getUTCSeconds();
  }

  // date-fns calls these setters to find the start of a day, a week or a year.
  override setFullYear(...fields: Parameters<Date['setFullYear']>): number {
    return this.setWall(this.wall().setUTCFullYear(...fields));
  }
  override setMonth(...fields: Parameters<Date['setMonth']>): number {
    return this.setWall(this.wall().setUTCMonth(...fields));
  }
  override setDate(day: number): number {
    return this.setWall(this.wall().setUTCDate(day));
  }
  override setHours(...fields: Parameters<Date['setHours']>): number {
    return this.setWall(this.wall().setUTCHours(...fields));
  }
}

/** Returns a date in a zone whose offset never changes. */
export function atOffset(epochMilliseconds: number, offsetSeconds: number): Date {
  return new ZonedDate(epochMilliseconds, { name: '', offsetAt: () => offsetSeconds });
}

export function inOwnZone({ epochMilliseconds, offsetSeconds, timeZone }: ZonedTime): Date {
  const zone = findZone(timeZone);
  // The two offsets differ for a calendar date that the zone skipped.
  return zone?.offsetAt(epochMilliseconds) === offsetSeconds
    ? new ZonedDate(epochMilliseconds, zone)
    : atOffset(epochMilliseconds, offsetSeconds);
}
