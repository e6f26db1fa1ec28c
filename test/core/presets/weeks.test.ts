import { de } from 'date-fns/locale/de';
import { dateFns } from 'react-dateline/date-fns';
import { momentPattern } from 'react-dateline/moment';
import { expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

/** A Wednesday. Sunday was the 14th, and Monday the 15th. */
const settings = { now: '2026-06-17T12:00Z', timeZone: 'UTC' };
const steps = [{ within: 'week', text: 'this week' }, { text: 'other' }];

test.each([
  [{}, '2026-06-14', '2026-06-20'],
  [{ locale: 'de' }, '2026-06-15', '2026-06-21'],
  [{ formatLocale: 'ar-EG' }, '2026-06-13', '2026-06-19'],
  [{ weekStartsOn: 3 }, '2026-06-17', '2026-06-23'],
  [{ weekStartsOn: 4 }, '2026-06-11', '2026-06-17'],
])('under %j this week runs from %s to %s', (own, first, last) => {
  const start = Date.parse(first);
  const end = Date.parse(last) + 86_400_000;
  for (const method of ['relative', 'calendar']) {
    const texts = (formatter, options?) =>
      [start - 1, start, end - 1, end].map((at) => formatter[method](at, { steps, ...options }));
    const expected = ['other', 'this week', 'this week', 'other'];
    expect(texts(strict({ ...settings, ...own }))).toEqual(expected);
    expect(texts(strict(settings), own)).toEqual(expected);
  }
});

test('the week is the one in the display zone', () => {
  const saturdayNight = '2026-06-13T20:00Z';
  const { relative } = strict(settings);
  expect(relative(saturdayNight, { steps })).toBe('other');
  expect(relative(saturdayNight, { steps, timeZone: 'Asia/Tokyo' })).toBe('this week');
});

test('a week runs across the New Year', () => {
  const { relative } = strict({ ...settings, now: '2027-01-01T12:00Z' });
  expect(['2026-12-27', '2026-12-26'].map((value) => relative(value, { steps }))).toEqual([
    'this week',
    'other',
  ]);
});

test.each([
  [{}, 'Sunday – Saturday'],
  [{ weekStartsOn: 1 }, 'Jun 14 – 20, 2026'],
])('a range is within a week if both ends are in the same one: %j', (own, text) => {
  const options = { steps: [{ within: 'week', format: { weekday: 'long' } }], ...own };
  expect(strict(settings).range('2026-06-14', '2026-06-20', options)).toBe(text);
});

test('a bad weekStartsOn on one call is reported, and the setting applies', () => {
  const result = outcome((f) => f.relative('2026-06-14', { steps, weekStartsOn: 7 }), settings);
  expect(result).toMatchObject({ text: 'this week', codes: ['invalid-format'] });
  expect(result.message).toMatch(/0 for Sunday/);
});

// January 1, 2026 is a Thursday. So Sunday, January 4 starts week 2, or else it ends week 1.
test.each([
  [dateFns('w'), {}, '2'],
  [dateFns('w'), { weekStartsOn: 1 }, '1'],
  [dateFns('w'), { locale: de }, '1'],
  [dateFns('w'), { locale: de, weekStartsOn: 0 }, '1'],
  [dateFns('e'), { weekStartsOn: 1 }, '7'],
  [dateFns('I'), { weekStartsOn: 0 }, '1'],
  [momentPattern('w'), {}, '2'],
  [momentPattern('w'), { weekStartsOn: 1 }, '1'],
  [momentPattern('e'), { weekStartsOn: 1 }, '6'],
  [momentPattern('W'), { weekStartsOn: 0 }, '1'],
  ['%U %W %V', {}, '01 00 01'],
  ['%U %W %V', { weekStartsOn: 3 }, '01 00 01'],
])('weekStartsOn moves local week numbers only, case %#', (format, own, text) => {
  expect(strict(own).date('2026-01-04', format)).toBe(text);
});
