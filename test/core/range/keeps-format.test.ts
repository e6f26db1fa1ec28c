import { expect, onTestFinished, test, vi } from 'vitest';
import { strict } from '../../support/formatters';

const PADDED = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
const inLocale = (locale, settings?) => strict({ locale, timeZone: 'UTC', ...settings });

test.each([
  ['en-US', PADDED, '02/14/2024 – 02/15/2024'],
  ['ja', 'long', '2024年2月14日～2024年2月15日'],
  ['cs', 'long', '14. února 2024 – 15. února 2024'],
  ['ru', 'full', 'среда, 14 февраля 2024 г. – четверг, 15 февраля 2024 г.'],
  ['id', 'short', '14/02/24 – 15/02/24'],
  // These keep their format in Intl's range, which is shorter.
  ['en-US', 'long', 'February 14 – 15, 2024'],
  ['de', 'long', '14.–15. Februar 2024'],
  ['de', PADDED, '14.–15.02.2024'],
  ['ko', 'long', '2024년 2월 14일~15일'],
])('in %s, the format %j gives %s', (locale, format, text) => {
  expect(inLocale(locale).range('2024-02-14', '2024-02-15', format)).toBe(text);
});

test('a padded day does not pass for an equal month', () => {
  expect(inLocale('he').range('2024-02-02', '2024-02-03', PADDED)).toBe('02.02.2024 – 03.02.2024');
});

test('ends that are printed whole still get the year that tells them apart', () => {
  const format = { month: 'long', day: 'numeric' } as const;
  const { range } = inLocale('ja');
  expect(range('2024-02-14', '2024-02-15', format)).toBe('2月14日～2月15日');
  expect(range('2024-02-14', '2025-02-14', format)).toBe('2024年2月14日～2025年2月14日');
});

test('so do months, times, and ranges under a regional format', () => {
  expect(inLocale('ja').range('2024-02', '2024-04')).toBe('2024年2月～2024年4月');
  const hours = { hour: '2-digit', minute: '2-digit' } as const;
  expect(inLocale('ko').range('09:00', '10:00', hours)).toMatch(/^오전 09:00 ?~ ?오전 10:00$/);
  expect(inLocale('cs', { formatLocale: 'de-DE' }).range('2024-02-14', '2024-02-15', 'long')).toBe(
    '14. února 2024 – 15. února 2024',
  );
});

test('so do days with no year, and days before those that a format is tried on', () => {
  const { range } = inLocale('ja');
  expect(range('--03-30', '--03-31', 'long')).toBe('3月30日～3月31日');
  expect(range('1990-03-30', '1990-03-31', 'full')).toBe(
    '1990年3月30日金曜日～1990年3月31日土曜日',
  );
});

test('a trial leaves nothing behind, where broken locale data puts a time into a date', () => {
  const Real = Intl.DateTimeFormat;
  const spy = vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(function (tags, options) {
    const isBroken = `${tags}`.startsWith('en-IE') && options?.dateStyle;
    return new Real(tags, isBroken ? { ...options, timeStyle: 'short' } : options);
  });
  Object.assign(spy, { prototype: Real.prototype, supportedLocalesOf: Real.supportedLocalesOf });
  onTestFinished(() => spy.mockRestore());
  const { range, date } = inLocale('en-IE');
  // The first of these days is one of those that every format is tried on.
  range('2001-02-03', '2001-02-04', 'long');
  date('2001-02-05T17:00Z', 'long');
  expect(['2001-02-03', '2001-02-05'].map((day) => date(day, 'long'))).toEqual([
    '3 February 2001 at 00:00',
    '5 February 2001 at 00:00',
  ]);
});
