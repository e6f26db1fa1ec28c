import { existsSync, readFileSync } from 'node:fs';
import { describeTimeZone, listTimeZones } from 'react-dateline/core';
import { afterEach, expect, test, vi } from 'vitest';
import { INSTANT, strict } from '../../support/formatters';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const at = '2026-06-17T12:00Z';

test.each([
  [
    'Europe/Paris',
    at,
    'Europe/Paris',
    'Paris',
    'Central European Summer Time',
    'CEST',
    '+02:00',
    120,
  ],
  [
    'Europe/Paris',
    '2026-01-15',
    'Europe/Paris',
    'Paris',
    'Central European Standard Time',
    'CET',
    '+01:00',
    60,
  ],
  [
    'America/St_Johns',
    at,
    'America/St_Johns',
    'St Johns',
    'Newfoundland Daylight Time',
    'NDT',
    '-02:30',
    -150,
  ],
  ['Asia/Calcutta', at, 'Asia/Kolkata', 'Kolkata', 'India Standard Time', 'IST', '+05:30', 330],
  ['Asia/Kathmandu', at, 'Asia/Kathmandu', 'Kathmandu', 'Nepal Time', '+0545', '+05:45', 345],
  ['UTC', at, 'UTC', 'UTC', 'Coordinated Universal Time', 'UTC', '+00:00', 0],
])('%s on %s', (zone, when, id, city, name, abbreviation, offset, offsetMinutes) => {
  const expected = { id, city, name, abbreviation, offset, offsetMinutes };
  expect(describeTimeZone(zone, { at: when })).toEqual(expected);
});

// The right names are the targets of these links in the tz database's file "backward".
test.each([
  ['US/Eastern', 'America/New_York'],
  ['Asia/Dacca', 'Asia/Dhaka'],
  ['Asia/Ulan_Bator', 'Asia/Ulaanbaatar'],
  ['GMT', 'UTC'],
  ['europe/paris', 'Europe/Paris'],
  ['asia/calcutta', 'Asia/Kolkata'],
])('%s is described as %s, which is how the list names it', (stored, id) => {
  expect(describeTimeZone(stored, { at })).toEqual(describeTimeZone(id, { at }));
  expect(describeTimeZone(stored).id).toBe(id);
});

test('an offset is a zone too', () => {
  expect(describeTimeZone('-03:30')).toMatchObject({ offset: '-03:30', offsetMinutes: -210 });
});

test('only the name is translated', () => {
  expect(describeTimeZone('Europe/Vienna', { locale: 'de', at })).toMatchObject({
    city: 'Vienna',
    name: 'Mitteleuropäische Sommerzeit',
    abbreviation: 'CEST',
  });
});

test('with no moment given, it is the present', () => {
  vi.useFakeTimers({ now: Date.parse('2026-01-15'), toFake: ['Date'] });
  expect(describeTimeZone('America/New_York').abbreviation).toBe('EST');
});

test.each([
  [() => describeTimeZone('Mars/Olympus'), 'invalid-time-zone'],
  [() => describeTimeZone(undefined), 'invalid-time-zone'],
  [() => describeTimeZone('UTC', { at: 'soon' }), 'invalid-value'],
  [() => listTimeZones({ at: '14:22' }), 'invalid-value'],
  [() => listTimeZones({ locale: 'not a tag' }), 'invalid-locale'],
])('bad input throws: %s', (call, code) => {
  expect(call).toThrow(expect.objectContaining({ name: 'DatelineError', code }));
});

const zones = listTimeZones({ at });
const ids = zones.map(({ id }) => id);

test('the list runs from west to east, with UTC and each place once', () => {
  const offsets = zones.map(({ offsetMinutes }) => offsetMinutes);
  expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
  expect([offsets[0], offsets.at(-1)]).toEqual([-660, 840]);
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids).toEqual(expect.arrayContaining(['UTC', 'Asia/Kolkata', 'Europe/Kyiv']));
  expect(ids.join()).not.toMatch(/Calcutta|Kiev|Saigon|Etc/);
});

const ZONE_TABLE = '/usr/share/zoneinfo/zone.tab';

test.runIf(existsSync(ZONE_TABLE))("every id is one of the tz database's current names", () => {
  const current = readFileSync(ZONE_TABLE, 'utf8').split(/\s+/);
  expect(ids.filter((id) => !current.includes(id))).toEqual(['UTC']);
});

test('each entry agrees with what the formatter prints in that zone', () => {
  const { time } = strict();
  for (const { id, offset, abbreviation } of zones)
    expect(time(at, '%:z %Z', { timeZone: id }), id).toBe(`${offset} ${abbreviation}`);
});

test("listing the zones leaves a page's formats in the caches", () => {
  const printPage = () => strict({ locale: 'fi' }).dateTime(INSTANT, 'full');
  printPage();
  listTimeZones({ locale: 'fi', at });
  const constructor = vi.spyOn(Intl, 'DateTimeFormat');
  printPage();
  expect(constructor.mock.calls.filter((args) => args.length)).toEqual([]);
});
