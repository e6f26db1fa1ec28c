import { setDefaultOptions } from 'date-fns';
import { de, enGB, fr, ru } from 'date-fns/locale';
import { calendar, dateFns, distance } from 'react-dateline/date-fns';
import { describe, expect, onTestFinished, test } from 'vitest';
import { INSTANT, outcome, strict } from '../support/formatters';

describe('dateFns', () => {
  test.each([
    [INSTANT, 'America/New_York', 'PPpp', 'Nov 3, 2013, 2:22:18 PM'],
    [INSTANT, 'Asia/Kathmandu', 'EEEE do, HH:mm xxx', 'Monday 4th, 01:07 +05:45'],
    [INSTANT, '-00:30', 'HH:mm xxx t', '18:52 -00:30 1383506538'],
    ['1970-06-01T12:00Z', 'Africa/Monrovia', 'HH:mm:ss xxx', '11:15:30 -00:44'],
    // These wall clocks do not exist in Los Angeles, Berlin or São Paulo.
    ['2023-03-12T02:05Z', 'UTC', 'yyyy-MM-dd HH:mm', '2023-03-12 02:05'],
    ['2023-03-26T02:05Z', 'UTC', 'yyyy-MM-dd HH:mm', '2023-03-26 02:05'],
    ['2018-11-04', 'Asia/Tokyo', 'yyyy-MM-dd HH:mm', '2018-11-04 00:00'],
    ['2011-12-30', 'Pacific/Apia', 'PPPP', 'Friday, December 30th, 2011'],
    ['2021-01-03T23:30', 'Pacific/Pago_Pago', "RRRR-'W'II-i", '2020-W53-7'],
    ['0033-04-03', 'UTC', 'yyyy-MM-dd', '0033-04-03'],
  ])('prints %s in %s with %s', (value, timeZone, pattern, text) => {
    expect(strict({ timeZone }).dateTime(value, dateFns(pattern))).toBe(text);
  });

  test('gives the same function for the same pattern', () => {
    expect(dateFns('PP')).toBe(dateFns('PP'));
    expect(dateFns('PP')).not.toBe(dateFns('P'));
  });

  test('takes its Locale from locale, from locales, or from a pin', () => {
    const long = dateFns('PPP');
    expect(strict({ locale: fr }).date(INSTANT, long)).toBe('3 novembre 2013');
    expect(strict({ locale: fr }).date(INSTANT, long, { locale: 'fr-BE' })).toBe('3 novembre 2013');
    expect(strict({ locale: 'de-CH', locales: { de: { dateFns: de } } }).date(INSTANT, long)).toBe(
      '3. November 2013',
    );
    expect(strict().date(INSTANT, { pattern: dateFns('P'), locale: enGB })).toBe('03/11/2013');
  });

  test('reports a language with no Locale, other than English', () => {
    expect(strict({ locale: 'en-AU' }).date(INSTANT, dateFns('MMMM'))).toBe('November');
    expect(outcome((f) => f.date(INSTANT, dateFns('PP')), { locale: 'fr' })).toMatchObject({
      text: 'Nov 3, 2013',
      codes: ['invalid-locale'],
    });
  });

  test("ignores date-fns' global defaults", () => {
    setDefaultOptions({ locale: de, weekStartsOn: 1 });
    onTestFinished(() => setDefaultOptions({ locale: undefined, weekStartsOn: undefined }));
    expect(strict().date(INSTANT, dateFns('EEEE e'))).toBe('Sunday 1');
  });

  test('reports a pattern that date-fns refuses', () => {
    const result = outcome((f) => f.date(INSTANT, dateFns('yyyy jj')));
    expect(result).toMatchObject({ text: 'Nov 3, 2013', codes: ['invalid-format'] });
    expect(result.message).toMatch(/^"yyyy jj" is not a date-fns pattern/);
  });

  test('gives a time of day neither a date nor a zone', () => {
    expect(strict().time('14:22', dateFns("h:mm 'days' xxx"))).toBe('2:22 days');
    expect(strict().time('14:22', dateFns('pppp'))).toBe('2:22:00 PM');
    expect(outcome((f) => f.time('14:22', dateFns('Pp'))).codes).toEqual(['invalid-value']);
  });
});

test.each([
  ['2013-11-03T21:30Z', INSTANT, undefined, 'about 2 hours ago'],
  ['2013-11-03T19:00Z', INSTANT, undefined, 'in 22 minutes'],
  ['2013-11-03T21:30Z', INSTANT, fr, 'il y a environ 2 heures'],
  // The clocks went back in between, so both are 1:30 on the wall.
  ['2013-11-03T06:30Z', '2013-11-03T05:30Z', undefined, 'about 1 hour ago'],
  ['2014-02-10T12:00Z', INSTANT, undefined, '3 months ago'],
  ['2013-11-03 23:00', '2013-11-03', undefined, 'today'],
  ['2013-11-03 23:00', '2013-11-04', undefined, 'in 1 day'],
])('distance, at %s, of %s', (now, value, locale, text) => {
  expect(strict({ now, locale }).relative(value, { wording: distance })).toBe(text);
});

test.each([
  ['2013-11-03 23:30', '2013-11-03 00:15', undefined, 'today at 12:15 AM'],
  ['2013-11-04 00:15', '2013-11-03 00:15', undefined, 'yesterday at 12:15 AM'],
  ['2013-11-05 12:00', INSTANT, undefined, 'last Sunday at 2:22 PM'],
  ['2013-11-05 12:00', INSTANT, ru, 'в прошлое воскресенье в 14:22'],
  ['2013-12-05 12:00', INSTANT, undefined, '11/03/2013'],
  ['2013-11-04 12:00', '2013-11-03', undefined, 'Yesterday'],
])('calendar, at %s, of %s', (now, value, locale, text) => {
  expect(strict({ now, locale }).calendar(value, { wording: calendar })).toBe(text);
});

test('calendar prints a distant date in the format that is asked for', () => {
  expect(strict({ now: '2014' }).calendar(INSTANT, { wording: calendar, format: 'long' })).toBe(
    'November 3, 2013',
  );
});
