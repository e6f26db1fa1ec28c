import { printOffset } from '../zone/offset-text.js';
import { readIso } from './read-iso.js';
import { createValue, type Value } from './value.js';

/** The members that are read from other libraries' objects. None of those libraries is imported. */
interface LibraryDate {
  [Symbol.toStringTag]?: string;
  getTime?(): number;
  toDate?(): Date;
  /** React Aria */
  era?: string;
  /** TZDate */
  timeZone?: string;
  /** Luxon */
  toJSDate?(): Date;
  zone?: { type?: string; name?: string };
  offset?: number;
  /** Moment and Day.js, which have no public way to say that a zone was chosen. */
  utcOffset?(): number;
  _z?: { name: string };
  _isUTC?: boolean;
  $x?: { $timezone?: string };
  $u?: boolean;
  $offset?: number;
}

/**
 * Returns the zone that an object was given. The host's zone, which it has by
 * default, does not count.
 */
function zoneOf(object: LibraryDate): string | undefined {
  const minutes =
    object._isUTC || object.$u || object.$offset != null
      ? object.utcOffset?.()
      : object.zone?.type === 'fixed'
        ? object.offset
        : undefined;
  return (
    object.timeZone ??
    object._z?.name ??
    object.$x?.$timezone ??
    (object.zone?.type === 'iana' ? object.zone.name : undefined) ??
    (minutes === undefined ? minutes : minutes ? printOffset(Math.round(minutes * 60)) : 'UTC')
  );
}

/** Reads a Date, or the object of a date library. It returns `undefined` for any other object. */
export function readObject(object: LibraryDate): Value | undefined {
  // `instanceof` would miss a Date from another realm, such as an iframe.
  if (object.getTime) return createValue(object, 'instant', object.getTime(), 0, object.timeZone);

  // Its string, "05-12", is ambiguous without ISO's two leading hyphens.
  if (object[Symbol.toStringTag] === 'Temporal.PlainMonthDay') return readIso(`--${object}`);
  // React Aria's `toDate` would use the host's zone. Like Temporal's objects, it has an ISO string.
  if (object[Symbol.toStringTag]?.startsWith('Temporal.') || object.era) {
    return readIso(String(object));
  }
  const date = object.toJSDate?.() ?? object.toDate?.();
  return date ? createValue(object, 'instant', date.getTime(), 0, zoneOf(object)) : undefined;
}
