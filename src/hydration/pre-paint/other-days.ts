import { DAY, HOUR, mod, SECOND } from '../../core/base/gregorian.js';
import type { Viewer } from '../../core/settings/viewer.js';
import type { Zone } from '../../core/zone/zone.js';

/** How many days from its UTC date each of some instants falls, and a viewer for whom that is so. */
export interface DayCase {
  shifts: number[];
  viewer: Viewer;
}

/** The days, from its UTC date, on which an instant falls somewhere in the world: two or three. */
function shiftsOf(instant: number): number[] {
  // Before the date line was settled, some places were nearly 16 hours from Greenwich.
  const [west, east] = instant < Date.UTC(1900) ? [16, 16] : [12, 14];
  const hours = mod(instant, DAY) / HOUR;
  return [-1, 0, 1].filter((shift) => (shift < 0 ? hours < west : !shift || hours >= 24 - east));
}

/** A zone in which each instant falls on its day, with offsets as near to each other as can be. */
function imagineZone(instants: number[], shifts: number[]): Zone {
  const lowest = instants.map((instant, index) =>
    Math.ceil((shifts[index]! * DAY - mod(instant, DAY)) / SECOND),
  );
  const offsets = lowest.map((low) => Math.min(Math.max(...lowest), low + DAY / SECOND - 1));
  return { name: '', offsetAt: (at) => offsets[Math.max(instants.indexOf(at), 0)]! };
}

/**
 * Every way in which some instants can fall on dates. Each is taken by itself, since a zone's offset
 * need not be the same at both.
 */
export function dayCases(instants: number[], locale: string): DayCase[] {
  let cases: number[][] = [[]];
  for (const instant of instants)
    cases = shiftsOf(instant).flatMap((shift) => cases.map((shifts) => [...shifts, shift]));
  return cases.map((shifts) => ({
    shifts,
    viewer: { timeZone: '', locale, zone: imagineZone(instants, shifts) },
  }));
}
