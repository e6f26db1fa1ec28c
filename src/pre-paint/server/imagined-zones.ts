// At any instant, the world is on two or three dates. A "day shift" is the number of days between a
// viewer's date and UTC's: -1, 0 or 1. To find out what the viewers with some shift should see, the
// server formats the value again in a zone that it imagines for them.

import { DAY, HOUR, mod, SECOND, START_OF_1900 } from '../../core/base/gregorian.js';
import type { Zone } from '../../core/zone/zone.js';

/** Returns the day shift of an instant in a zone. */
export function dayShiftIn(zone: Zone, instant: number): number {
  return Math.floor((mod(instant, DAY) + zone.offsetAt(instant) * SECOND) / DAY);
}

// Since 1900, no place has been more hours behind UTC or ahead of it.
export const HOURS_WEST = 12;
export const HOURS_EAST = 14;

/** Returns every day shift that an instant has somewhere in the world. */
function possibleDayShifts(instant: number): number[] {
  const west = instant < START_OF_1900 ? 16 : HOURS_WEST;
  const east = instant < START_OF_1900 ? 16 : HOURS_EAST;
  const hours = mod(instant, DAY) / HOUR;
  const shifts = [0];
  if (hours < west) shifts.push(-1);
  if (hours + east >= 24) shifts.push(1);
  return shifts;
}

/** Returns, for each instant, the lowest offset in seconds at which it has its day shift. */
function lowestOffsets(instants: number[], shifts: number[]): number[] {
  return instants.map((at, index) => Math.ceil((shifts[index]! * DAY - mod(at, DAY)) / SECOND));
}

/**
 * Returns a zone in which each instant has its day shift, with offsets as close together
 * as possible. Only those dates mean anything: its times of day and its other instants are
 * not those of a real zone.
 */
export function imagineZone(instants: number[], shifts: number[]): Zone {
  const lowest = lowestOffsets(instants, shifts);
  const common = Math.max(...lowest);
  const offsetAt = (at: number): number =>
    Math.min(common, lowest[Math.max(instants.indexOf(at), 0)]! + DAY / SECOND - 1);
  return { name: '', offsetAt };
}

/**
 * Returns such a zone for a range, with clocks that change by some hours just after its start. It
 * returns `undefined` if the instants cannot have those day shifts in such a zone.
 */
export function imagineZoneWithClockChange(
  instants: number[],
  shifts: number[],
  start: number,
  hours: number,
): Zone | undefined {
  const changeBy = (at: number): number => (at > start ? hours * 3600 : 0);
  const lowest = lowestOffsets(instants, shifts).map(
    (each, index) => each - changeBy(instants[index]!),
  );
  const offset = instants.length ? Math.max(...lowest) : 0;
  if (offset - Math.min(...lowest) >= DAY / SECOND) return;
  return { name: '', id: '', offsetAt: (at) => offset + changeBy(at) };
}

/**
 * Returns every combination of day shifts for some instants. Each instant gets a shift of its own,
 * because a zone's offset may differ between them.
 */
export function dayShiftCombinations(instants: number[]): number[][] {
  let cases: number[][] = [[]];
  for (const instant of instants) {
    const longer: number[][] = [];
    for (const shift of possibleDayShifts(instant))
      for (const shifts of cases) longer.push([...shifts, shift]);
    cases = longer;
  }
  return cases;
}
