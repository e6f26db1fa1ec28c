import fc from 'fast-check';
import { strftime, strptime } from 'react-dateline/core';
import { expect, test } from 'vitest';
import { check, instantsBetween, zones } from '../../support/arbitraries';
import { strict } from '../../support/formatters';

const epochUnit = 'milliseconds';

test('the wall clock agrees with Intl in any zone at any instant', () => {
  check(
    fc.property(zones, instantsBetween(1850, 2100), (timeZone, at) => {
      // Swedish writes dates and times as ISO does.
      const intl = new Date(at).toLocaleString('sv', { timeZone });
      expect(strftime(at, '%F %T', { timeZone, epochUnit })).toBe(intl);
    }),
    2000,
  );
});

test('calendar fields agree with Date over its whole range', () => {
  check(
    fc.property(fc.date({ noInvalidDate: true }), (date) => {
      const fields = [
        date.getUTCFullYear(),
        date.getUTCMonth() + 1,
        date.getUTCDate(),
        date.getUTCDay(),
      ];
      expect(strftime(date, '%-Y %-m %-d %w')).toBe(fields.join(' '));
    }),
    5000,
  );
});

test('what iso8601 prints reads back to the same second', () => {
  const instants = fc.oneof(instantsBetween(1850, 2100), fc.integer({ min: -8e15, max: 8e15 }));
  check(
    fc.property(zones, instants, (timeZone, at) => {
      const text = strict({ timeZone, epochUnit }).dateTime(at, 'iso8601');
      expect(strftime(text, '%s')).toBe(`${Math.floor(at / 1000)}`);
    }),
  );
});

test('the fast path for ISO text agrees with the general reader', () => {
  check(
    fc.property(
      instantsBetween(1000, 9999),
      fc.constantFrom('Z', '+05:45', '-00:30'),
      (at, zone) => {
        const text = new Date(at).toISOString().replace('Z', zone);
        expect([text, ` ${text}`].map((value) => +strftime(value, '%Q'))).toEqual([
          Date.parse(text),
          Date.parse(text),
        ]);
      },
    ),
  );
});

test('strptime reads back what strftime printed', () => {
  const dates = fc.constantFrom(
    '%F',
    '%Y%j',
    '%G-W%V-%u',
    '%Y %U %a',
    '%Y %W %w',
    '%A %o %B %Y',
    '%v',
    '%C%y%m%d',
  );
  const times = fc.constantFrom('%T', '%r', '%k:%M:%S', '%P %l.%M.%S', '%H%M%S');
  const locales = fc.constantFrom('en', 'fr', 'de', 'ru', 'pl', 'ja', 'tr', 'ar', 'th', 'es');
  check(
    fc.property(
      dates,
      times,
      locales,
      zones,
      instantsBetween(1850, 2100),
      (date, time, locale, timeZone, at) => {
        const pattern = `${date} ${time}.%L %::z`;
        const text = strftime(at, pattern, { locale, timeZone, epochUnit });
        expect(+strftime(strptime(text, pattern, { locale }), '%Q')).toBe(at);
      },
    ),
    2000,
  );
});

test('an Intl format agrees with Intl for instants a few seconds apart', () => {
  const styles = fc.constantFrom('short', 'medium');
  const someZones = fc.constantFrom('Africa/Monrovia', 'America/New_York');
  check(
    fc.property(styles, someZones, instantsBetween(1960, 1985), (timeStyle, timeZone, start) => {
      // Each zone has a format of its own, since a format prints directly in its first zone only.
      const options = { timeStyle, timeZone };
      for (const at of [0, 20_000, 40_000, 60_000].map((later) => new Date(start + later))) {
        expect(strict({ locale: 'de' }).time(at, options)).toBe(
          at.toLocaleTimeString('de', options),
        );
      }
    }),
  );
});
