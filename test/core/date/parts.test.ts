import { expect, test } from 'vitest';
import { INSTANT, NEW_YORK, outcome, strict } from '../../support/formatters';

const brief = (parts) =>
  parts.map(({ type, value }) => (type === 'literal' ? value : `<${type} ${value}>`)).join('');

test.each([
  [(f) => f.dateParts(INSTANT), '<month Nov> <day 3>, <year 2013>'],
  [(f) => f.timeParts(INSTANT), '<hour 2>:<minute 22> <dayPeriod PM>'],
  [
    (f) => f.timeParts(INSTANT, 'long', { timeZone: '+05:45' }),
    '<hour 1>:<minute 07>:<second 18> <dayPeriod AM> <timeZoneName GMT+5:45>',
  ],
  [(f) => f.dateParts('2013-11'), '<month Nov> <year 2013>'],
  [
    (f) => f.dateTimeParts(INSTANT, 'short', { formatLocale: 'bg' }),
    '<day 3>.<month 11>.<year 13>, <hour 14>:<minute 22>',
  ],
  [
    (f) => f.dateParts(INSTANT, 'long', { formatLocale: 'de' }),
    '<day 3> <month November> <year 2013>',
  ],
  [
    (f) => f.dateTimeParts(INSTANT, '%a %o, %R%% %Z'),
    '<weekday Sun> <day 3rd>, <hour 14>:<minute 22>% <timeZoneName EST>',
  ],
  [
    (f) => f.dateParts(INSTANT, '%-d %B W%V', { locale: 'pl' }),
    '<day 3> <month listopada> W<unknown 44>',
  ],
  [(f) => f.timeParts('14:22', '%R %Z'), '<hour 14>:<minute 22>'],
  [
    (f) => f.dateTimeParts(INSTANT, 'iso8601'),
    '<year 2013>-<month 11>-<day 03>T<hour 14>:<minute 22>:<second 18><timeZoneName -05:00>',
  ],
  // formatToParts would end the process on these.
  [
    (f) => f.dateParts(INSTANT, { month: 'short', year: 'numeric' }, { locale: 'gd' }),
    '<month Samh> <year 2013>',
  ],
  [
    (f) => f.dateParts(INSTANT, { month: 'numeric', year: 'numeric' }, { locale: 'ksh' }),
    '<year 2013>-<month 11>',
  ],
])('%s', (call, parts) => {
  expect(brief(call(strict()))).toBe(parts);
});

test("a function's text is one literal, no text is no parts, and a UTC label is a zone", () => {
  expect(strict().dateParts(INSTANT, (t) => `Q${t.month}`)).toEqual([
    { type: 'literal', value: 'Q11' },
  ]);
  expect(strict().dateParts(null)).toEqual([]);
  expect(outcome((f) => f.timeParts('2013-11-03'))).toMatchObject({
    text: [],
    codes: ['invalid-value'],
  });
  expect(outcome((f) => brief(f.timeParts(INSTANT, '%H')), { timeZone: 'Mars' }).text).toBe(
    '<hour 19> <timeZoneName UTC>',
  );
});

test.each([
  'en-US',
  'de',
  'ja',
  'ar-EG',
  'th',
  'fa-u-ca-gregory',
  'ko',
  'en-u-ca-hebrew',
  'ja-u-ca-japanese',
  'he-u-ca-hebrew',
  'ko-u-ca-dangi',
  'zh-u-ca-chinese',
])("in %s they are Intl's own", (locale) => {
  const parts = new Intl.DateTimeFormat(locale, {
    dateStyle: 'full',
    timeStyle: 'long',
    timeZone: NEW_YORK,
  })
    .formatToParts(new Date(INSTANT))
    .map(({ type, value }) => ({ type, value: value.replace('\u202f', ' ') }))
    // Node 20 has an English day period in Korean.
    .map((part) => (/^ko/.test(locale) && part.value === 'PM' ? { ...part, value: '오후' } : part));
  expect(strict({ locale }).dateTimeParts(INSTANT, 'full')).toEqual(parts);
});
