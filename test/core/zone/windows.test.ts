import { supplemental } from 'cldr-core/supplemental/windowsZones.json';
import { windowsTimeZone } from 'react-dateline/core';
import { expect, test } from 'vitest';
import { outcome } from '../../support/formatters';

const ZONES = supplemental.windowsZones.mapTimezones
  .map(({ mapZone }) => mapZone)
  .filter(({ _territory }) => _territory === '001');

const idOf = (timeZone) => new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;

test("each zone of Windows is CLDR's", () => {
  expect(ZONES.length).toBeGreaterThan(130);
  expect(ZONES.map(({ _other }) => idOf(windowsTimeZone(_other)))).toEqual(
    ZONES.map(({ _type }) => idOf(_type)),
  );
});

test.each([
  ['Eastern Standard Time', 'America/New_York'],
  ['Eastern Standard Time (Mexico)', 'America/Cancun'],
  // CLDR has the older names of these.
  ['India Standard Time', 'Asia/Kolkata'],
  ['FLE Standard Time', 'Europe/Kyiv'],
  ['US Eastern Standard Time', 'America/Indiana/Indianapolis'],
])('%s is %s', (name, zone) => {
  expect(windowsTimeZone(name)).toBe(zone);
});

test.each(['Europe/Paris', 'Eastern', 'UTC Standard Time', 'constructor', '', null, undefined])(
  '%j is returned as it is',
  (name) => expect(windowsTimeZone(name)).toBe(name),
);

test('the error for an unknown zone names the function', () => {
  const { message } = outcome((f) => f.time(0), { timeZone: 'Eastern Standard Time' });
  expect(message).toContain('windowsTimeZone()');
  expect(message.length).toBeLessThan(240);
});
