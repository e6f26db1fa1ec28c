import { dateFns } from 'react-dateline/date-fns';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { INSTANT, outcome, strict } from '../../support/formatters';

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
