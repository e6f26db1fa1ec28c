import { cached } from '../base/cache.js';
import { clampToDate } from '../base/gregorian.js';
import { ABBREVIATIONS, EXCEPTIONS } from './abbreviations.js';
import { printOffset } from './offset-text.js';
import { UTC, type Zone } from './zone.js';

// Chromium has no names for zones such as EST5EDT, but their ids contain the abbreviations.
const POSIX_NAME = /^(?<standard>[A-Z]{3})(?<hoursBehind>\d)(?<summer>[A-Z]{3})$/;

const nameFormatters = new Map<string, Intl.DateTimeFormat>();

function createNameFormatter(timeZone: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'long', second: 'numeric' });
}

type NamedZone = Pick<Zone, 'id' | 'name'>;

function findAbbreviation(
  { id, name }: NamedZone,
  at: number,
  hours: number,
  englishName?: string,
): string | undefined {
  if (!id) return;
  const posix = POSIX_NAME.exec(id)?.groups;
  if (posix) return hours === -posix.hoursBehind! ? posix.standard : posix.summer;

  const exception = EXCEPTIONS.find(
    ({ zones, since }) =>
      (zones.test(id) || zones.test(name)) && (!since || at >= Date.parse(since)),
  );
  // This turns "18 Central European Summer Time" into "Central European".
  const longName =
    englishName ?? cached(nameFormatters, id, createNameFormatter).format(clampToDate(at));
  const region = longName.replace(/^\d+\W+| (Standard|Daylight|Summer|Time)/g, '');
  const isSummer = /Daylight|Summer/.test(longName);
  return exception?.byOffset[hours] ?? ABBREVIATIONS[region]?.split(' ')[+isSummer];
}

/**
 * Returns a zone's abbreviation at an instant, or its offset if it has none. It is found from
 * Intl's long English name for the zone, which a caller that already has it can pass.
 */
export function abbreviate(
  zone: NamedZone,
  at: number,
  offset: number,
  englishName?: string,
): string {
  if (zone === UTC) return 'UTC';
  return findAbbreviation(zone, at, offset / 3600, englishName) || printOffset(offset, 1, '');
}
