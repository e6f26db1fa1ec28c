import { strftime, strptime } from 'react-dateline/core';
import { describe, expect, test } from 'vitest';
import { INSTANT, outcome, strict } from '../../support/formatters';

test.each([
  [['zz', 'de', 'fr'], 'November'],
  [['zz', 'en', 'fr'], 'November'],
  ['zz, fr-CA;q=0.8, es;q=0.9, *;q=0.1', 'noviembre'],
  ['fr;q=0, bad--tag, it', 'novembre'],
  ['*', 'November'],
  [new Intl.Locale('pl'), 'listopad'],
  ['es_ES.UTF-8', 'noviembre'],
  ['ca_ES@euro', 'novembre'],
  ['', 'marraskuu'],
  [[], 'marraskuu'],
])('the locale %o under a Finnish formatter gives %s', (locale, month) => {
  expect(strict({ locale: 'fi' }).date(INSTANT, '%B', { locale })).toBe(month);
});

test('the chosen locale is the one whose formats apply', () => {
  const locales = { de: { formats: { date: { default: 'de %Y' } } } };
  expect(strict({ locale: 'zz,de-CH;q=0.5', locales }).date(INSTANT)).toBe('de 2013');
});

test.each([
  ['UTC+2', '21:22 +02:00'],
  ['GMT-05:30', '13:52 -05:30'],
  ['utc +0545', '01:07 +05:45'],
  ['Etc/GMT+2', '17:22 -02:00'],
  ['', '14:22 -05:00'],
])('the zone %j under a formatter in New York gives %s', (timeZone, text) => {
  expect(strict().time(INSTANT, '%R %:z', { timeZone })).toBe(text);
});

test('an empty zone and locale are unset', () => {
  expect(strict({ timeZone: '', inputTimeZone: '', locale: '' }).time(INSTANT)).toBe('7:22 PM');
});

test.each([
  ['ca', '%-d de %B', '22 de gener'],
  ['ca', '%-d %B', '22 de gener'],
  ['ca', '%-d de %b', '22 de gen.'],
  ['ca', '%B %-d', 'gener 22'],
  ['ast', '%-d de %B', '22 de xineru'],
  ['oc', '%-d de %B', '22 de genièr'],
  ['oc', '%B %Y', 'genièr 2024'],
  ['rm', '%-d da %B', '22 da schaner'],
])('in %s, %s has one preposition or none', (locale, pattern, text) => {
  expect(strftime('2024-01-22', pattern, { locale })).toBe(text);
  expect(strptime(`${text} 2024`, `${pattern} %Y`, { locale })).toMatch(/^2024-01/);
});

// The patterns are CLDR 48's dateTimeFormats-relative.
test.each([
  ['hi', '13:22', 'आज, 13:22'],
  ['mr', '13:22', 'आज, 13:22'],
  ['ta', '13:22', 'இன்று, 13:22'],
  ['bn', '13:22', 'আজ 13:22'],
  ['es', '01:22', 'Hoy, 1:22'],
  ['es', '13:22', 'Hoy a las 13:22'],
])('calendar time in %s at %s is %s', (locale, time, text) => {
  const formats = { time: { default: '%-H:%M' } };
  expect(strict({ locale, formats, now: '2024-01-22' }).calendar(`2024-01-22 ${time}`)).toBe(text);
});

test('one in the afternoon is singular too, on a 12-hour clock', () => {
  expect(strict({ locale: 'es-MX', now: '2024-01-22' }).calendar('2024-01-22 13:22')).toMatch(
    /^Hoy, 1:22/,
  );
});

test.each([
  ['ar-EG', '+٥:٤٥'],
  ['fa', '+۵:۴۵'],
  ['bn', '+৫:৪৫'],
  ['fi', '+5.45'],
])("an offset's name in %s has that locale's digits", (locale, offset) => {
  expect(strict({ locale, timeZone: '+05:45' }).time(INSTANT, 'long')).toContain(offset);
});

describe("an app's own ordinals", () => {
  const locales = {
    cy: { ordinal: (n, gender) => `${n}${gender === 'feminine' ? 'edd' : 'ydd'}` },
  };

  test('serve Ordinal and t.ordinal, in their locale only', () => {
    const formatter = strict({ locale: 'cy-GB', locales });
    expect(formatter.ordinal(3, { gender: 'feminine' })).toBe('3edd');
    expect(formatter.date(INSTANT, (t) => t.ordinal(t.day))).toBe('3ydd');
    expect(formatter.ordinal(3, { locale: 'en' })).toBe('3rd');
  });

  test.each([() => JSON.parse('{'), () => undefined, 'th'])(
    "give way to the kit's if they fail",
    (ordinal) => {
      expect(outcome((f) => f.ordinal(3), { locales: { en: { ordinal } } })).toMatchObject({
        text: '3rd',
        codes: ['invalid-locale'],
      });
    },
  );
});
