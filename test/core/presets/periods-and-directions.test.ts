import { expect, test } from 'vitest';
import { strict } from '../../support/formatters';

const at = (now, locale?) => strict({ now, locale, timeZone: 'UTC' });

const PERSIAN = 'en-u-ca-persian';

test("a year is that of the calendar that the step's text is in", () => {
  expect(at('2026-04-10', PERSIAN).calendar('2026-02-10', { preset: 'day' })).toBe(
    'Bahman 21, 1404 AP',
  );
  expect(at('2026-04-10', 'fa').calendar('2026-02-10', { preset: 'day' })).toContain('۱۴۰۴');
  expect(at('2026-02-10', PERSIAN).calendar('2025-11-10', { preset: 'day' })).toBe('Aban 19');
  expect(
    at('2026-12-28', 'en-u-ca-islamic-umalqura').relative('2026-01-05', { preset: 'compact' }),
  ).toContain('1447');

  const inYear = (date) =>
    at('2026-04-10', PERSIAN).relative('2026-02-10', {
      steps: [{ within: 'year', date }, { text: 'no' }],
    });
  expect([inYear('%b %-d'), inYear({ month: 'short', calendar: 'gregory' })]).toEqual([
    'Feb 10',
    'Feb',
  ]);
});

test('so is a month, in ranges too', () => {
  const steps = [{ within: 'month', text: 'this month' }, { text: 'no' }];
  const texts = (locale) =>
    ['2026-03-25', '2026-04-25', '2025-04-10'].map((day) =>
      at('2026-04-10', locale).relative(day, { steps }),
    );
  expect(texts('en')).toEqual(['no', 'this month', 'no']);
  expect(texts(PERSIAN)).toEqual(['this month', 'no', 'no']);
  const options = { steps: [{ within: 'month', startFormat: { day: 'numeric' } }] };
  expect(at('2026', PERSIAN).range('2026-03-25', '2026-04-10', undefined, options)).toBe(
    '5 – Farvardin 21, 1405 AP',
  );
});

test.each([
  ['2026-06-17T11:59Z', 'overdue'],
  ['2026-06-17T12:00Z', 'overdue'],
  ['2026-06-17T12:00:01Z', 'soon'],
  ['2026-06-16', 'overdue'],
  ['2026-06-17', 'today'],
  ['2026-06-18', 'soon'],
  ['2026-06-25', 'in 1 week'],
])('with steps for each direction, %s is %s', (value, text) => {
  const steps = [
    { direction: 'past', text: 'overdue' },
    { direction: 'future', within: { days: 3 }, text: 'soon' },
  ];
  expect(at('2026-06-17T12:00Z').relative(value, { steps })).toBe(text);
});
