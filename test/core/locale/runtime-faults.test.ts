// The right texts are those of Chromium, and of CLDR before the fault.
import { strftime, strptime } from 'react-dateline/core';
import { momentPattern } from 'react-dateline/moment';
import { expect, test } from 'vitest';
import { strict } from '../../support/formatters';

const NOW = '2026-06-17T12:00Z';
const inLocale = (locale, timeZone = 'UTC') => strict({ locale, timeZone, now: NOW });

test('Korean has its own words for AM and PM, in every kind of text', () => {
  const { time, timeParts, range, calendar } = inLocale('ko');
  expect(time('15:30')).toBe('오후 3:30');
  expect(inLocale('ko-KR', 'Asia/Seoul').time('2026-06-17T00:30Z')).toBe('오전 9:30');
  expect(timeParts('15:30')[0]).toEqual({ type: 'dayPeriod', value: '오후' });
  expect(range('09:30', '15:30')).toBe('오전 9:30 ~ 오후 3:30');
  expect(calendar('2026-06-16T15:30Z')).toBe('어제 오후 3:30');
  expect(time('15:30', momentPattern('A h'))).toBe('오후 3');
  expect(strftime('15:30', '%p %-l:%M', { locale: 'ko' })).toBe('오후 3:30');
  for (const text of ['오후 3:30', 'PM 3:30'])
    expect(strptime(text, '%p %I:%M', { locale: 'ko' })).toBe('15:30:00');
});

test('Konkani, whose tag also starts with "ko", is left alone', () => {
  expect(inLocale('kok').time('15:30')).not.toContain('오후');
});

test('Hebrew does not repeat a count that is in the word', () => {
  const { relative } = inLocale('he');
  expect(relative('2026-06-17T10:00Z')).toBe('לפני שעתיים');
  expect(relative('2026-06-17T14:00Z')).toBe('בעוד שעתיים');
  expect(relative('2026-06-17T09:00Z')).toBe('לפני 3 שעות');
  for (const width of ['long', 'short', 'narrow'])
    for (const seconds of [1, 60, 3600, 86_400, 604_800, 2_700_000, 32_000_000])
      for (const count of [-2, -1, 1, 2]) {
        const options = { width, numeric: 'always', precision: 'second' };
        expect(relative(Date.parse(NOW) + count * seconds * 1000, options)).not.toContain('(');
      }
});

test('a Persian date starts with its weekday, and a month comes before its year', () => {
  const { date, dateTime, dateTimeParts, range } = inLocale('fa', 'Asia/Tehran');
  expect(date('2026-06-01', 'full')).toBe('دوشنبه ۱۱ خرداد ۱۴۰۵');
  expect(date('2026-06-02', 'full')).toBe('سه\u200cشنبه ۱۲ خرداد ۱۴۰۵');
  expect(date('2026-06-01', { year: 'numeric', month: 'long' })).toBe('خرداد ۱۴۰۵');
  expect(date('2026-06-01', 'long')).toBe('۱۱ خرداد ۱۴۰۵');
  expect(range('2026-06-01T09:00Z', '2026-06-02T09:00Z', 'full')).toMatch(
    /^دوشنبه ۱۱ خرداد ۱۴۰۵.* سه\u200cشنبه ۱۲ خرداد ۱۴۰۵/,
  );

  const parts = dateTimeParts('2026-06-01T09:00Z', 'full');
  expect(parts.map(({ value }) => value).join('')).toBe(dateTime('2026-06-01T09:00Z', 'full'));
  expect(parts.map(({ type }) => type).filter((type) => type !== 'literal')).toEqual([
    ...['weekday', 'day', 'month', 'year', 'hour', 'minute', 'second', 'timeZoneName'],
  ]);
});
