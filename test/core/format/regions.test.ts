import { expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

const AT = '2026-04-16T14:22Z';

const inRegion = (formatLocale, more?) =>
  strict({ timeZone: 'UTC', now: '2026-06-17T12:00Z', formatLocale, ...more });

const TIME = { timeStyle: 'short' };

test.each([
  ['de-DE', '16.04.26', '16 Apr 2026, 14:22'],
  ['pt-BR', '16/04/2026', '16 Apr 2026, 14:22'],
  ['sv-SE', '2026-04-16', '16 Apr 2026, 14:22'],
  ['ja-JP', '2026/04/16', 'Apr 16, 2026, 14:22'],
  ['bg', '16.04.26', '16 Apr 2026, 14:22'],
  ['ko', '26. 4. 16.', 'Apr 16, 2026, 2:22 PM'],
  ['ar-EG', '16/4/2026', '16 Apr 2026, 2:22 PM'],
  ['en-GB', '16/04/2026', '16 Apr 2026, 14:22'],
  ['tlh', '4/16/26', 'Apr 16, 2026, 2:22 PM'],
])('English with %s gives %s and %s', (region, short, dateTime) => {
  expect([inRegion(region).date(AT, 'short'), inRegion(region).dateTime(AT)]).toEqual([
    short,
    dateTime,
  ]);
});

test.each([
  ['de', {}, (f) => f.dateTime(AT, 'short'), '16.04.26, 14:22'],
  ['de', { hour12: true }, (f) => f.time(AT), '2:22 PM'],
  ['de', {}, (f) => f.date(AT, '%m/%d %B'), '04/16 April'],
  ['de', {}, (f) => f.date(AT, 'short', { formatLocale: 'sv' }), '2026-04-16'],
  ['de', {}, (f) => f.date('2026-04', 'short'), '4/2026'],
  ['de', {}, (f) => f.relative(AT, { preset: 'compact' }), '16 Apr'],
  ['de', {}, (f) => f.calendar('2026-06-16T14:22Z'), 'Yesterday at 14:22'],
  ['de', {}, (f) => f.range('2026-04-16', '2026-04-18').replaceAll(' – ', '–'), '16–18 Apr 2026'],
  ['de', {}, (f) => f.range('2026-04-16', '2026-04-18', 'short'), '16.04.26 – 18.04.26'],
  ['de', {}, (f) => f.range(AT, '2026-04-16T16:00Z'), '16 Apr 2026, 14:22 – 16:00'],
  ['de', {}, (f) => f.range(AT, '2026-04-18T16:00Z'), '16 Apr 2026, 14:22 – 18 Apr 2026, 16:00'],
  ['de', {}, (f) => f.range(AT, '2026-04-18T16:00Z', TIME), '16.04.26, 14:22 – 18.04.26, 16:00'],
  [
    'de',
    {},
    (f) => f.range('2026-04-16', '2027-04-16', { month: 'numeric', day: 'numeric' }),
    '16.4.2026 – 16.4.2027',
  ],
  ['de', {}, (f) => f.range('2026-04-06', '2026-05-08', { day: 'numeric' }), '6.4. – 8.5.'],
  ['de', {}, (f) => f.range('2026-04-06', '2026-04-08', { day: 'numeric' }), '6 – 8'],
  [
    'de',
    {},
    (f) => f.range(AT, '2026-05-16T10:00Z', { day: 'numeric', hour: 'numeric', minute: 'numeric' }),
    '16.4., 14:22 – 16.5., 10:00',
  ],
  [
    'en-GB',
    { locale: 'zh' },
    (f) => f.range('2026-04-06', '2026-04-08'),
    '2026年4月6日 – 2026年4月8日',
  ],
  [
    'en-US',
    { locale: 'vi' },
    (f) => f.date('2026-04-06', { weekday: 'short', month: 'numeric', day: 'numeric' }),
    'Thứ 2, 4/6',
  ],
  ['de', { locale: 'vi' }, (f) => f.date(AT, { month: 'short', year: 'numeric' }), 'thg 4 2026'],
  ['de', { locale: 'ja-u-ca-japanese' }, (f) => f.date(AT, 'short'), 'R8/4/16'],
  ['de', { locale: 'zh-TW-u-ca-roc' }, (f) => f.date(AT, 'short'), '民國115/4/16'],
  ['en-US', { locale: 'fi' }, (f) => f.relative('2026-04-06', { preset: 'compact' }), '4/6'],
  ['en-US', { locale: 'de' }, (f) => f.dateTime(AT), '04/16/2026, 2:22 PM'],
  ['en-US', { locale: 'de' }, (f) => f.date(AT, 'long'), '16. April 2026'],
  ['ja', { locale: 'en-GB' }, (f) => f.date(AT, 'long'), 'April 16, 2026'],
  ['de', { locale: 'ar-EG' }, (f) => f.date(AT, 'short'), '١٦.٠٤.٢٦'],
  ['sv', { locale: 'th' }, (f) => f.date(AT, 'short'), '2569-04-16'],
  ['de-AT', { locale: 'de' }, (f) => f.date('2026-01-05', 'long'), '5. Jänner 2026'],
  ['sr-RS', { locale: 'sr-Latn' }, (f) => f.date(AT, { month: 'long' }), 'april'],
  [
    'en-GB',
    { locale: 'en-u-ca-persian' },
    (f) => f.date(AT, { month: 'long', day: 'numeric' }),
    '27 Farvardin',
  ],
])('with %s and %j: case %#', (region, settings, call, text) => {
  expect(call(inRegion(region, settings))).toBe(text);
});

test('a bad formatLocale is reported and left out', () => {
  expect(outcome((f) => f.date(AT, 'short'), { locale: 'de', formatLocale: '!' })).toMatchObject({
    text: '16.04.26',
    codes: ['invalid-locale'],
  });
});

test.each([
  ['en-GB', '4:27 am'],
  ['de', '4:27 AM'],
  ['de-u-nu-latn-x-app', '4:27 AM'],
])('a 12-hour clock in %s has no leading zero', (locale, text) => {
  const formatter = strict({ locale, hour12: true });
  expect(formatter.time('04:27')).toBe(text);
  expect(formatter.dateTime('2026-04-06 04:27')).toMatch(new RegExp(`, ${text}$`));
  expect(strict({ locale }).time('04:27', { timeStyle: 'short', hourCycle: 'h12' })).toBe(text);
});

test.each(['ko', 'zh-TW', 'am', 'dz'])('%s, which has 12 hours, keeps its wording', (locale) => {
  const at = new Date('2026-04-06T04:27:19Z');
  for (const timeStyle of ['short', 'long']) {
    const own = new Intl.DateTimeFormat(locale, { timeStyle, timeZone: 'UTC' }).format(at);
    expect(strict({ locale, hour12: true, timeZone: 'UTC' }).time(at, timeStyle)).toBe(
      own.replaceAll('\u202f', ' ').replace(/^AM/, '오전'),
    );
  }
});
