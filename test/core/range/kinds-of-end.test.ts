import { expect, test } from 'vitest';
import { INSTANT, outcome, strict } from '../../support/formatters';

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
