import { expect, test } from 'vitest';
import { strict } from '../../support/formatters';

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
