// Text that is right in English, and would mislead in another language.
import { momentPattern } from 'react-dateline/moment';
import { expect, test } from 'vitest';
import { strict } from '../support/formatters';

const MONTH_AND_DAY = { month: 'numeric', day: 'numeric' };

test.each([
  // 15 Dey 1404 to 4 Dey 1405, and two days in that second Dey.
  ['fa-u-nu-latn', '2026-01-05', '2026-12-25', '15/10/1404 تا 04/10/1405'],
  ['fa-u-nu-latn', '2026-12-25', '2027-01-05', '04/10 تا 15/10'],
  // 16 Rajab 1447 to 15 Rajab 1448.
  ['de-u-ca-islamic-civil', '2026-01-05', '2026-12-25', /^16\/07\/1447.* – 15\/07\/1448/],
  ['he-u-ca-hebrew', '2026-01-05', '2026-12-25', /(5786|תשפ״ו).* – .*(5787|תשפ״ז)/],
])('in %s, a range from %s to %s goes by the years of its calendar', (locale, start, end, text) => {
  expect(strict({ locale, formatLocale: 'en-GB' }).range(start, end, MONTH_AND_DAY)).toMatch(text);
});

test("Intl formats that are joined end by end have the language's separator", () => {
  const { range } = strict({ locale: 'ja' });
  const [start, end] = ['2026-10-16 22:00', '2026-10-17 01:00'];
  expect(range(start, end, undefined, { preset: 'event' })).toBe('2026/10/16 22:00～1:00');
  expect(range('2021-06', null, undefined, { endFallback: '現在' })).toBe('2021年6月～現在');
  expect(range('22:00', '02:00')).toBe('22:00～2:00');
  expect(range('22:00', '02:00', undefined, { locale: 'sv' })).toBe('22:00–02:00');
  expect(range(start, end, undefined, { preset: 'event', separator: '→' })).toMatch('22:00→1:00');
  expect(range(start, end, '%R')).toBe('22:00 – 01:00');
});

test('a narrow unit is never in Latin letters, unless its language is', () => {
  const compact = (locale, value) =>
    strict({ locale, now: '2026-06-17T12:00Z' }).relative(value, { preset: 'compact' });
  expect(compact('ja', '2026-06-17T11:55Z')).toBe('5 分');
  expect(compact('fa', '2026-06-17T11:55Z')).toBe('۵ دقیقه');
  for (const locale of ['ja', 'fa', 'zh', 'ko', 'th', 'ar', 'he', 'hi', 'bn', 'ru', 'el', 'am']) {
    for (const value of ['2026-06-17T11:55Z', '2026-06-17T09:00Z', '2026-06-14T09:00Z'])
      expect(compact(locale, value)).not.toMatch(/[a-z]/i);
    expect(strict({ locale }).duration(90_061_000, { width: 'narrow' })).not.toMatch(/[a-z]/i);
  }
});

test('a narrow duration stays compact', () => {
  expect(strict({ locale: 'ja' }).duration(5_405_000, { width: 'narrow' })).toBe('1時間30分5秒');
  expect(strict({ locale: 'el' }).duration(250, { width: 'narrow' })).toBe('250 ms');
});

test("one o'clock is singular in Catalan", () => {
  const { calendar } = strict({ locale: 'ca', now: '2026-06-17 12:00' });
  expect(calendar('2026-06-17 01:05')).toBe('Avui, 1:05');
  expect(calendar('2026-06-17 02:05')).toBe('Avui, a les 2:05');
});

const week = (locale) =>
  [1, 2, 3, 4, 5, 6, 7].map((day) =>
    strict({ locale }).date(`2023-01-0${day}`, momentPattern('dd')),
  );

// CLDR's narrow names, and for Turkish its abbreviated ones.
test.each([
  ['hi', 'र सो मं बु गु शु श'],
  ['bn', 'র সো ম বু বৃ শু শ'],
  ['th', 'อา จ อ พ พฤ ศ ส'],
  ['fa', 'ی د س چ پ ج ش'],
  ['tr', 'Paz Pzt Sal Çar Per Cum Cmt'],
  ['de', 'So Mo Di Mi Do Fr Sa'],
])("Moment's dd in %s is %s", (locale, names) => {
  expect(week(locale).join(' ')).toBe(names);
});

test.each(['fa', 'bn', 'ar-EG', 'mr'])('a Moment pattern in %s has one kind of digit', (locale) => {
  const text = strict({ locale }).dateTime(
    '2024-03-15 14:30',
    momentPattern('D MMMM YYYY LT Qo L'),
  );
  expect(text).toMatch(/^15 .+ 2024 .*:30/);
  expect(text).not.toMatch(/(?!\d)\p{Nd}/u);
});

test.each([
  ['ja', '2024年 3月'],
  ['zh', '2024年 3月'],
  ['ko', '2024년 3월'],
])('in %s, Mo names a month and does not count it', (locale, text) => {
  expect(strict({ locale }).date('2024-03-15', momentPattern('yo Mo'))).toBe(text);
});
