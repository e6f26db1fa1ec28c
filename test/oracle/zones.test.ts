import { expect, test } from 'vitest';
import { strftime } from 'react-dateline/core';
import { railsTimeZone } from 'react-dateline/rails';
import expected from './expected/zones.json';

const samples = expected.zones.flatMap(([timeZone, rows]) =>
  rows.map(([seconds, clock, name]) => ({
    timeZone,
    clock,
    name,
    print: (pattern) => strftime(seconds, pattern, { timeZone, epochUnit: 'seconds' }),
  })),
);

test('wall clock and offset equal Ruby in every Rails zone', () => {
  expect(samples.length).toBeGreaterThan(1000);
  expect(samples.filter(({ print, clock }) => print('%F %T %::z') !== clock)).toEqual([]);
});

test('%Z equals Ruby in at least 97% of samples, and is the offset in the rest', () => {
  const others = samples.filter(({ print, name }) => print('%Z') !== name);
  expect(others.length / samples.length).toBeLessThanOrEqual(0.03);
  const asOffset = ({ clock }) => clock.slice(20, 26).replace(':00', '').replace(':', '');
  expect(others.filter((sample) => sample.print('%Z') !== asOffset(sample))).toEqual([]);
});

test('%Z equals Ruby in every sample from 2023', () => {
  const recent = samples.filter(({ clock }) => clock.startsWith('2023'));
  expect(recent.filter(({ print, name }) => print('%Z') !== name)).toEqual([]);
});

test('every Rails zone name gives the zone that ActiveSupport gives', () => {
  expect(expected.names).toHaveLength(151);
  // Rails 8.1 corrects Astana.
  const names = expected.names.filter(([name]) => name !== 'Astana');
  expect(names.map(([name]) => [name, railsTimeZone(name)])).toEqual(names);
});
