import { expect, test } from 'vitest';
import { strict } from '../support/formatters';

test('methods work as the callback of map()', () => {
  const { date, dateTime, relative, ordinal, duration } = strict({ now: '2013-11-04' });
  const days = ['2013-11-03', '2013-11-04'];
  expect(days.map(date)).toEqual(['Nov 3, 2013', 'Nov 4, 2013']);
  expect(days.map(dateTime)[1]).toBe('Nov 4, 2013, 12:00 AM');
  expect(days.map(relative)).toEqual(['yesterday', 'today']);
  expect([1, 2].map(ordinal)).toEqual(['1st', '2nd']);
  expect([1000, 2000].map(duration)).toEqual(['1 second', '2 seconds']);
});

test("a chart's list, given in the format's place, is not a format", () => {
  expect(strict().date('2026-06-17', [{ value: 1 }])).toBe('Jun 17, 2026');
});
