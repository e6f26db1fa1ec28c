// The right texts are those of Chromium, and of CLDR before the fault.
import { strftime, strptime } from 'react-dateline/core';
import { momentPattern } from 'react-dateline/moment';
import { describe, expect, test } from 'vitest';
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

test("Korean mornings are right where the tag's 24 hours do not apply", () => {
  const { time, timeParts, dateTime } = strict({ locale: 'ko-u-hc-h23', hour12: true });
  expect(time('09:00')).toBe('오전 9:00');
  expect(time('09:00', '%p')).toBe('오전');
  expect(timeParts('09:00')[0]).toEqual({ type: 'dayPeriod', value: '오전' });
  expect(dateTime('2026-06-17T09:00', { era: 'long', hour: 'numeric' })).toContain('오전 9시');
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

test.each([
  ['fa-u-ca-gregory', { year: 'numeric', era: 'long' }, '2024-06-20', '۲۰۲۴ میلادی'],
  ['fa-AF', 'full', '2026-09-05', 'شنبه ۱۴ سنبلهٔ ۱۴۰۵'],
  ['fa', { year: '2-digit', month: 'long' }, '2024-06-20', 'خرداد ۰۳'],
  ['fa', { day: '2-digit', month: 'long' }, '2024-05-23', '۰۳ خرداد'],
  ['ko-u-ca-hebrew', 'long', '2026-09-05', 'AM 5786년 12월 23일'],
])('in %s, %j of %s is %s', (locale, format, day, text) => {
  expect(inLocale(locale).date(day, format)).toBe(text);
});

test("a Persian year in two digits is no day among the parts, and Korean's AM can be an era", () => {
  const types = (parts) => parts.map(({ type }) => type).join(' ');
  const yearAndMonth = { year: '2-digit', month: 'long' };
  expect(types(inLocale('fa').dateParts('2024-05-23', yearAndMonth))).toBe('month literal year');
  expect(inLocale('ko-u-ca-hebrew').dateTimeParts('2026-09-05T09:30Z', 'long')).toEqual(
    expect.arrayContaining([
      { type: 'era', value: 'AM' },
      { type: 'dayPeriod', value: '오전' },
    ]),
  );
});

describe('over every month, era and calendar, only the wrong text changes', () => {
  const FORMATS = [
    ...['full', 'long', 'medium', 'short'].flatMap((dateStyle) => [
      { dateStyle },
      { dateStyle, timeStyle: 'short' },
    ]),
    ...['numeric', '2-digit'].flatMap((year) => [
      { year, month: 'long' },
      { year, month: 'short' },
      { year, month: 'long', weekday: 'long' },
      { year, month: 'long', hour: 'numeric', hourCycle: 'h12' },
      ...['long', 'short'].flatMap((era) => [
        { year, era },
        { year, month: 'long', era },
      ]),
    ]),
    { day: '2-digit', month: 'long' },
    { era: 'short', hour: 'numeric' },
    { era: 'short', hour: 'numeric', hourCycle: 'h23' },
  ];
  // These steps reach every month and both halves of the day. The last days are in other eras.
  const DATES = [
    ...Array.from(
      { length: 14 },
      (_, index) => new Date(Date.UTC(2026, 0, 1 + index * 28, index * 5)),
    ),
    ...['1990-06-15', '1905-06-15', '0500-06-15'].map((day) => new Date(day)),
  ];

  /** Returns the right text, by moving and replacing the parts of Intl's own. */
  function rightText(formatter, parts) {
    const { locale, calendar } = formatter.resolvedOptions();
    const at = (type) => parts.findIndex((part) => part.type === type);
    const swap = (a, b) => ([parts[a], parts[b]] = [parts[b], parts[a]]);
    const [year, month, day, weekday, period] = [
      'year',
      'month',
      'day',
      'weekday',
      'dayPeriod',
    ].map(at);
    if (locale.startsWith('ko') && period >= 0)
      parts[period].value = { AM: '오전', PM: '오후' }[parts[period].value] ?? parts[period].value;
    const hasYearFirst = year >= 0 && month === year + 2 && parts[year + 1].value === ' ';
    if (locale.startsWith('fa') && calendar === 'persian' && hasYearFirst) {
      if (day < 0) swap(year, month);
      else {
        swap(year, weekday);
        swap(month, day);
        parts[weekday - 1].value = ' ';
      }
    }
    return parts
      .map(({ value }) => value)
      .join('')
      .replace(/[\u202f\u2009]/g, ' ');
  }

  test.each(['fa', 'fa-AF', 'ko', 'he'])('in %s', (language) => {
    // Persian and Hebrew have no month names for the Chinese calendars, and no language has for ISO's.
    const unnamed = language === 'ko' ? /iso8601/ : /iso8601|chinese|dangi/;
    const calendars = Intl.supportedValuesOf('calendar').filter((each) => !unnamed.test(each));
    const wrong = calendars.flatMap((calendar) => {
      const locale = `${language}-u-ca-${calendar}`;
      const { dateTime } = inLocale(locale);
      return FORMATS.flatMap((format) => {
        const intl = new Intl.DateTimeFormat(locale, { ...format, timeZone: 'UTC' });
        const mayChange = language === 'ko' || (language !== 'he' && calendar === 'persian');
        return DATES.flatMap((date) => {
          const parts = mayChange ? intl.formatToParts(date) : [{ value: intl.format(date) }];
          const [got, wanted] = [dateTime(date, format), rightText(intl, parts)];
          return got === wanted ? [] : { locale, format, got, wanted };
        });
      });
    });
    expect(wrong.slice(0, 3)).toEqual([]);
  });
});
