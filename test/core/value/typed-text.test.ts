import fc from 'fast-check';
import { DatelineError, strftime } from 'react-dateline/core';
import { describe, expect, test } from 'vitest';
import { check, instantsBetween } from '../../support/arbitraries';
import { outcome, strict } from '../../support/formatters';

const utc = strict({ timeZone: 'UTC' });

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
    let readCount = 0;
    check(
      fc.property(texts, (text) => {
        const { text: shown, errors } = outcome((f) => [
          f.date(text),
          f.time(text),
          f.duration(text),
        ]);
        readCount += +!!shown[0];
        expect(errors.filter((error) => !(error instanceof DatelineError) || error.cause)).toEqual(
          [],
        );
      }),
      5000,
    );
    // Some of the texts are dates, such as "2013". A reader that refused them all would prove nothing.
    expect(readCount).toBeGreaterThan(0);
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
          expect(strftime(value, '%FT%R')).toBe(value.toISOString().slice(0, 16));
        },
      ),
      2000,
    );
  });
});
