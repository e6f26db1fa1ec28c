// Holds %Z against Ruby's, in whichever runtime printed it.
import { expect } from 'vitest';
import expected from './expected/abbreviations.json';

const SAMPLES = [
  ...expected.zones.flatMap(([zone, ...names]) =>
    names.map((name, index) => [zone, expected.instants[index], name]),
  ),
  // From zdump, around the end of clock changes in Yukon and in British Columbia.
  ['America/Whitehorse', '2020-07-01T19:00Z', 'PDT'],
  ['America/Whitehorse', '2021-07-01T19:00Z', 'MST'],
  ['America/Vancouver', '2026-07-01T19:00Z', 'PDT'],
  ['America/Vancouver', '2027-07-01T19:00Z', 'MST'],
  ['Canada/Mountain', '2027-07-01T19:00Z', 'CST'],
];

/** `print` takes a list of [zone, instant], and gives %Z for each. */
export async function checkAbbreviations(print) {
  const printed = await print(SAMPLES);
  const misses = SAMPLES.map((sample, index) => [...sample, printed[index]]).filter(
    ([, , ruby, ours]) => ours !== ruby,
  );
  console.log(`%Z equals Ruby's in ${SAMPLES.length - misses.length} of ${SAMPLES.length} samples`);
  expect(SAMPLES.length).toBeGreaterThan(2000);
  // An offset is vague but true. Any other miss would be another zone's name.
  expect(misses.filter(([, , , ours]) => !/^[+-]\d+$/.test(ours))).toEqual([]);
  expect(misses.length / SAMPLES.length).toBeLessThanOrEqual(0.005);
  expect(misses.filter(([zone]) => /Whitehorse|Vancouver|Havana/.test(zone))).toEqual([]);
}
