import { DAY, HOUR, mod, SECOND } from '../../core/base/gregorian.js';
import type { Zone } from '../../core/zone/zone.js';

/** How many days an instant is from its UTC date, in one zone. */
export function dayShiftIn(zone: Zone, instant: number): number {
  return Math.floor((mod(instant, DAY) + zone.offsetAt(instant) * SECOND) / DAY);
}

const START_OF_1900 = -2_208_988_800_000;

/** The same for the whole world, which is on two or three dates at once. */
function possibleDayShifts(instant: number): number[] {
  // Before the date line was settled, some places were nearly 16 hours from Greenwich.
  const west = instant < START_OF_1900 ? 16 : 12;
  const east = instant < START_OF_1900 ? 16 : 14;
  const hours = mod(instant, DAY) / HOUR;
  const shifts = [0];
  if (hours < west) shifts.push(-1);
  if (hours + east >= 24) shifts.push(1);
  return shifts;
}

/** For each instant, the offset in seconds at which its day begins with it. */
function lowestOffsets(instants: number[], shifts: number[]): number[] {
  return instants.map((at, index) => Math.ceil((shifts[index]! * DAY - mod(at, DAY)) / SECOND));
}

/**
 * A zone in which each instant falls on its day, with offsets as near to each other as can be. Only
 * those dates mean anything: its times of day, and other instants, are no real zone's.
 */
export function imagineZone(instants: number[], shifts: number[]): Zone {
  const lowest = lowestOffsets(instants, shifts);
  const common = Math.max(...lowest);
  const offsetAt = (at: number): number =>
    Math.min(common, lowest[Math.max(instants.indexOf(at), 0)]! + DAY / SECOND - 1);
  return { name: '', offsetAt };
}

/**
 * The same for a range, in a zone whose clocks change by so many hours just after its start. Gives
 * nothing if its ends cannot then fall on those days.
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
 * Every way in which some instants can fall on dates, as a shift for each. They are taken one by one,
 * since a zone's offset may differ between them.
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
