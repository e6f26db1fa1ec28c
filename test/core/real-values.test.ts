// Values as back ends and people give them.
import fc from 'fast-check';
import { Duration } from 'luxon';
import { DatelineError, strftime } from 'react-dateline/core';
import { dateFns } from 'react-dateline/date-fns';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { check, instantsBetween } from '../support/arbitraries';
import { INSTANT, outcome, strict } from '../support/formatters';

const utc = strict({ timeZone: 'UTC' });

describe('part of a date', () => {
  test.each([
    ['2010', undefined, '2010'],
    ['2010', 'full', '2010'],
    ['2010-06', undefined, 'Jun 2010'],
    ['2010-06', 'short', '6/2010'],
    ['June 2010', 'full', 'June 2010'],
    ['2010-06', '%F', '2010-06-01'],
    ['2010-06', { day: 'numeric', month: 'short' }, 'Jun 1'],
    ['--05-12', undefined, 'May 12'],
    ['--02-29', 'full', 'February 29'],
    ['--0512', '%o of %B', '12th of May'],
    ['--05-12', dateFns('MMMM do'), 'May 12th'],
    ['--05-12', (t) => `${t.day}/${t.month}`, '12/5'],
    [Temporal.PlainMonthDay.from('05-12'), 'short', '5/12'],
  ])('%s in %j is %s', (value, format, text) => {
    expect(strict().date(value, format)).toBe(text);
  });

  test('gets no time either, and keeps to the Gregorian months', () => {
    expect(strict().dateTime('2010-06')).toBe('Jun 2010');
    expect(strict({ locale: 'en-u-ca-hebrew' }).date('2010-06')).toBe('Jun 2010');
    expect(strict({ locale: 'de' }).date('--05-12', 'long')).toBe('12. Mai');
    expect(strict({ locale: 'gd' }).range('2010-06', '2014-01', 'long')).toMatch(/2010.*2014/);
  });

  test('is given no day by a preset or by calendar words', () => {
    const { relative, calendar } = strict({ now: '2024-06-03' });
    expect(relative('2024', { preset: 'compact' })).toBe('2024');
    expect(calendar('2024-03', { preset: 'day' })).toBe('Mar 2024');
    expect(calendar('2024-06')).toBe('Jun 2024');
  });

  test('has its precision', () => {
    const values = ['2010', '2010-06', '2010-06-03', '--06-03', '2010-06-03 09:00', INSTANT];
    expect(values.map((value) => strict().date(value, (t) => t.precision))).toEqual([
      'year',
      'month',
      'day',
      'day',
      'time',
      'time',
    ]);
  });

  test.each([
    (f) => f.date('--05-12', '%F'),
    (f) => f.date('--05-12', '%a %-d'),
    (f) => f.date('--05-12', { weekday: 'long' }),
    (f) => f.date('--05-12', { year: 'numeric' }),
    (f) => f.date('--05-12', (t) => t.year),
    (f) => f.date('--05-12', dateFns('PP')),
    (f) => f.relative('--05-12'),
    (f) => f.calendar('--05-12'),
  ])('a day with no year is not given one: %s', (call) => {
    expect(outcome(call)).toMatchObject({
      text: '',
      codes: ['invalid-value'],
      message: expect.stringContaining('has no year'),
    });
  });
});

test.each([
  ['2010', '2014', {}, '2010 – 2014'],
  ['2010-06', '2010-09', {}, 'Jun – Sep 2010'],
  ['2010', '2014-06-03', {}, '2010 – Jun 3, 2014'],
  ['--12-20', '--01-05', {}, 'Dec 20 – Jan 5'],
  ['2010-06', '2010', {}, 'Jun 2010 – 2010'],
  ['00:00', '24:00', {}, '12:00 AM – 12:00 AM'],
  ['14:00', '16:30', {}, '2:00 – 4:30 PM'],
  ['22:00', '02:00', {}, '10:00 PM – 2:00 AM'],
  ['09:00', '24:00', { hour12: false }, '09:00 – 24:00'],
  ['2021-06', null, { endFallback: 'Present' }, 'Jun 2021 – Present'],
  ['22:00', ' ', { endFallback: 'late' }, '10:00 PM – late'],
  ['2021-06', '2022-01', { endFallback: 'Present' }, 'Jun 2021 – Jan 2022'],
  [null, null, { endFallback: 'Present' }, ''],
])('the range from %s to %s with %j is %s', (start, end, options, text) => {
  expect(strict().range(start, end, undefined, options)).toBe(text);
});

test('a time of day and a date make no range, and a bad end is not the present', () => {
  expect(outcome((f) => f.range('14:00', INSTANT)).codes).toEqual(['invalid-value']);
  expect(
    outcome((f) => f.range('2021', 'soon', undefined, { endFallback: 'Present' })),
  ).toMatchObject({ text: '', codes: ['invalid-value'] });
});

describe('the unset time of Go and .NET', () => {
  test.each([
    '0001-01-01T00:00:00Z',
    '0001-01-01T00:00:00',
    '0001-01-01T00:00:00.0000000+01:00',
    '0001-01-01 00:00:00 +0000 UTC',
    '/Date(-62135596800000)/',
    -62135596800000,
    new Date(-62135596800000),
    { seconds: -62135596800 },
  ])('%o is refused by name', (value) => {
    const result = outcome((f) => f.relative(value));
    expect(result).toMatchObject({ text: '', codes: ['invalid-value'] });
    expect(result.message).toContain('unset time of Go and .NET');
  });

  test('is not the plain date', () => expect(strict().date('0001-01-01')).toBe('Jan 1, 1'));
});

describe('epochs', () => {
  test.each([
    [1773849600123456, undefined, 'microseconds'],
    [1773849600123456789n, undefined, 'nanoseconds'],
    [1773849600123, 'seconds', 'milliseconds'],
    [1773849600123, 'microseconds', 'milliseconds'],
    [1773849600, 'nanoseconds', 'seconds'],
  ])('%s in %s is reported as probably %s', (value, epochUnit, likely) => {
    const result = outcome((f) => f.date(value), { epochUnit });
    expect(result.codes).toEqual(['suspicious-epoch']);
    expect(result.message).toContain(`Set epochUnit to "${likely}"`);
  });

  test.each([
    [1773849600123456, 'microseconds', '123456000'],
    ['1773849600123456', 'microseconds', '123456000'],
    ['1773849600123456789', 'nanoseconds', '123456789'],
    [1773849600123456789n, 'nanoseconds', '123456789'],
  ])('%s is read in %s', (value, epochUnit, fraction) => {
    expect(utc.dateTime(value, '%F %T.%N', { epochUnit })).toBe(`2026-03-18 16:00:00.${fraction}`);
  });

  test('the last day of 9999, a common "never", is no mistake', () => {
    expect([
      utc.date(253402300799000),
      utc.date(253402300799, 'default', { epochUnit: 'seconds' }),
    ]).toEqual(['Dec 31, 9999', 'Dec 31, 9999']);
  });

  test('twelve digits that are also a date and time need a unit', () => {
    expect(outcome((f) => f.date('200102030405'))).toMatchObject({
      text: '',
      codes: ['ambiguous-value'],
    });
    expect(utc.date('200102030405', '%Y', { epochUnit: 'milliseconds' })).toBe('1976');
    expect(utc.date('981173106000', '%Y')).toBe('2001');
  });
});

test.each([
  ['23.11.2013', '2013-11-23 00:00'],
  ['11/23/2013 2:22 PM', '2013-11-23 14:22'],
  ['04/04/2020', '2020-04-04 00:00'],
  ['23. 11. 2013.', '2013-11-23 00:00'],
  ['\u200e11\u200e/\u200e23\u200e/\u200e2013', '2013-11-23 00:00'],
  ['\ufeff2013-11-03\u200b', '2013-11-03 00:00'],
  ['\u20662013\u201111\u201103\u2069', '2013-11-03 00:00'],
  ['２０１３／１１／０３\u3000１４：２２', '2013-11-03 14:22'],
  ['１３８３５０６５３８０００', '2013-11-03 19:22'],
  ['2013年11月3日', '2013-11-03 00:00'],
  ['2013年11月3日14時22分', '2013-11-03 14:22'],
  ['2013年11月3日 午後2:22', '2013-11-03 14:22'],
  ['2013년 11월 3일', '2013-11-03 00:00'],
  ['2013. 11. 3. 오후 2:22:18', '2013-11-03 14:22'],
])('%j is read as %s', (text, shown) => {
  expect(utc.dateTime(text, '%F %R')).toBe(shown);
});

describe('inputDateOrder', () => {
  test('decides, as a setting or in a call', () => {
    const { date } = strict({ inputDateOrder: 'DMY' });
    expect(date('03/04/2020')).toBe('Apr 3, 2020');
    expect(date('03/04/2020', 'default', { inputDateOrder: 'MDY' })).toBe('Mar 4, 2020');
    expect(date('2020/03/04')).toBe('Mar 4, 2020');
  });

  test.each([
    ['03/04/2020', undefined, ['ambiguous-value'], 'Set inputDateOrder'],
    ['03/04/2020', 'dmy', ['invalid-format', 'ambiguous-value'], 'Use DMY or MDY'],
    ['12/25/2020', 'DMY', ['invalid-value'], 'not a date or time that exists'],
    ['31/02/2020', undefined, ['invalid-value'], 'not a date or time that exists'],
    ['25/12/20', 'DMY', ['ambiguous-value'], 'its century'],
    ['Mon 3 Nov 2013', undefined, ['invalid-value'], 'that day is a Sunday. Correct the weekday'],
  ])('%s under %s is refused', (text, inputDateOrder, codes, message) => {
    const result = outcome((f) => f.date(text), { inputDateOrder });
    expect(result).toMatchObject({ text: '', codes });
    expect(result.message).toContain(message);
  });
});

test.each([' ', '\n\t', '\u00a0\u200b'])('%j is missing, which is no error', (text) => {
  expect([utc.date(text), utc.duration(text), utc.relative(text)]).toEqual(['', '', '']);
});

describe('JSON from back ends', () => {
  test.each([
    { seconds: 1383506538, nanoseconds: 5e8 },
    { _seconds: 1383506538, _nanoseconds: 5e8 },
    { seconds: '1383506538', nanos: 5e8 },
    { seconds: 1383506538n, nanos: 5e8, $typeName: 'google.protobuf.Timestamp' },
    { $date: '2013-11-03T19:22:18.5Z' },
    { $date: 1383506538500 },
    { $date: { $numberLong: '1383506538500' } },
    { date: '2013-11-03 20:22:18.500000', timezone_type: 3, timezone: 'Europe/Paris' },
    { date: '2013-11-03 20:22:18.500000', timezone_type: 1, timezone: '+01:00' },
    { date: '2013-11-03 14:22:18.500000', timezone_type: 2, timezone: 'EST' },
    { date: '2013-11-03 19:22:18.500000', timezone: 'UTC' },
  ])('%o is an instant, whatever epochUnit says', (value) => {
    expect(utc.dateTime(value, '%F %T.%L', { epochUnit: 'seconds' })).toBe(
      '2013-11-03 19:22:18.500',
    );
  });

  test.each([
    { hours: 1, seconds: 5 },
    { years: 1, seconds: 5 },
    { seconds: 1383506538000 },
    { seconds: '' },
    { seconds: 1, nanos: 1e9 },
    { $date: {} },
    { date: '2013-11-03 14:22' },
  ])('%o is not', (value) => {
    expect(outcome((f) => f.date(value))).toMatchObject({ text: '', codes: ['invalid-value'] });
  });
});

test('methods work as the callback of map()', () => {
  const { date, dateTime, relative, ordinal, duration } = strict({ now: '2013-11-04' });
  const days = ['2013-11-03', '2013-11-04'];
  expect(days.map(date)).toEqual(['Nov 3, 2013', 'Nov 4, 2013']);
  expect(days.map(dateTime)[1]).toBe('Nov 4, 2013, 12:00 AM');
  expect(days.map(relative)).toEqual(['yesterday', 'today']);
  expect([1, 2].map(ordinal)).toEqual(['1st', '2nd']);
  expect([1000, 2000].map(duration)).toEqual(['1 second', '2 seconds']);
});

test.each([
  ['01:30:00', {}, '1 hour, 30 minutes'],
  ['36:00:00.5', {}, '36 hours, 0.5 seconds'],
  ['1.02:30:00', {}, '1 day, 2 hours, 30 minutes'],
  ['-1.02:30:00', {}, '-1 day, 2 hours, 30 minutes'],
  ['1 02:30:00', {}, '1 day, 2 hours, 30 minutes'],
  ['-1 22:30:00', {}, '-1 hour, 30 minutes'],
  ['1 day 02:30:00', {}, '1 day, 2 hours, 30 minutes'],
  ['2 days, 2:30:00', {}, '2 days, 2 hours, 30 minutes'],
  ['-1 days -02:30:00', {}, '-1 day, 2 hours, 30 minutes'],
  ['1 year 2 mons 3 days', {}, '1 year, 2 months, 3 days'],
  ['PT1H30M', { width: 'digital', locale: 'fi' }, '1.30.00'],
  ['-PT2H', { locale: 'sw' }, 'saa -2'],
  [Temporal.Duration.from({ microseconds: 1500 }), {}, '1.5 milliseconds'],
  [Temporal.Duration.from({ nanoseconds: 1500 }), { width: 'digital' }, '0:00:00.0000015'],
  [Duration.fromObject({ quarters: 2 }), {}, '6 months'],
  [{ quarters: 1, months: 1 }, {}, '4 months'],
  // test:environments runs this on a German host.
  ['PT1M5S', { locale: 'haw' }, '1 minuke, 5 kekona'],
])('the duration %s with %j is %s', (value, options, text) => {
  expect(strict().duration(value, options)).toBe(text);
});

describe('the reader', () => {
  const pieces = [
    '2013',
    '11',
    '3',
    '03',
    '14:22',
    ':18',
    'Nov',
    'Sun',
    'T',
    'W',
    'Z',
    'pm',
    '+01',
    'UTC',
    'BC',
    '年',
    '月',
    '日',
    '午後',
    '時',
    '分',
    '１',
    '\u200e',
    'day',
    'P',
    ...' ./-,:()[]',
  ];
  const texts = fc.oneof(
    fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join('')),
    // Long runs are what make a pattern backtrack.
    fc
      .tuple(
        fc.constantFrom('', '2013-11-03 14:22'),
        fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }),
      )
      .map(([start, parts]) => `${start.padEnd(255, parts.join(''))}!`),
    fc.string({ unit: 'binary', maxLength: 100 }),
  );

  // A pattern that took long would run into the test's time limit.
  test('throws nothing but a DatelineError of its own', () => {
    check(
      fc.property(texts, (text) => {
        const { errors } = outcome((f) => [f.date(text), f.time(text), f.duration(text)]);
        expect(errors.filter((error) => !(error instanceof DatelineError) || error.cause)).toEqual(
          [],
        );
      }),
      5000,
    );
  });

  test('reads back what a numeric pattern prints, under its order', () => {
    const layouts = fc.constantFrom(
      ['DMY', '%d', '%m'],
      ['DMY', '%-d', '%-m'],
      ['MDY', '%m', '%d'],
      ['MDY', '%-m', '%-d'],
    );
    const marks = fc.constantFrom('/', '.', '-', '. ');
    const times = fc.constantFrom(' %R', ', %-l:%M %p', 'T%T');
    check(
      fc.property(
        instantsBetween(1000, 9999),
        layouts,
        marks,
        times,
        (at, [inputDateOrder, ...fields], mark, time) => {
          const value = new Date(at);
          const text = strftime(value, [...fields, '%Y'].join(mark) + time);
          expect(strftime(text, '%F %R', { inputDateOrder })).toBe(strftime(value, '%F %R'));
        },
      ),
      2000,
    );
  });
});
