import { distance } from 'react-dateline/date-fns';
import { expect, test } from 'vitest';
import { strict } from '../../support/formatters';

const { relative, calendar } = strict({ now: '2026-06-17T12:00Z', timeZone: 'UTC' });

test("today's date is not within seconds or hours of the present", () => {
  for (const within of [{ seconds: 30 }, { hours: 23 }]) {
    const steps = [{ within, text: 'just now' }];
    expect(relative('2026-06-17', { steps })).toBe('today');
    expect(calendar('2026-06-17', { steps })).toBe('Today');
  }
  expect(relative('2026-06-17', { steps: [{ within: { hours: 24 }, text: 'new' }] })).toBe('new');
  expect(relative('2026-06-17', { threshold: { hours: 1 } })).toBe('today');
});

test("under a tense, a printed date is still the value's", () => {
  const past = '2025-01-05T09:00Z';
  expect(relative(past, { tense: 'future' })).toBe('now');
  expect(relative(past, { tense: 'future', steps: [{ date: '%F' }] })).toBe('2025-01-05');
  expect(relative(past, { steps: [{ tense: 'future', dateTime: '%F %R' }] })).toBe(
    '2025-01-05 09:00',
  );
  // The step for this year would leave out a year that is not this one.
  const steps = [{ within: 'year', date: '%b %-d' }, { date: '%F' }];
  expect(relative(past, { tense: 'future', steps })).toBe('2025-01-05');
});

test.each([
  ['future', '2026-01-05T09:00Z', { within: { days: 7 }, date: '%A' }, '2026-01-05'],
  ['past', '2026-06-18T09:00Z', { within: { hours: 1 }, dateTime: '%R' }, '2026-06-18'],
  ['past', '2026-06-17T12:04Z', { within: 'day', time: '%R' }, '12:04'],
  [
    'past',
    '2026-06-17T12:04Z',
    { direction: 'past', within: { hours: 1 }, dateTime: '%R' },
    '12:04',
  ],
  ['past', '2026-06-18T09:00Z', { within: { minutes: 1 }, text: 'just now' }, 'just now'],
])('under the tense %s, %s with the step %j is %s', (tense, value, step, text) => {
  expect(relative(value, { tense, steps: [step, { date: '%F' }] })).toBe(text);
});

test("precision 'second' is date-fns' includeSeconds", () => {
  const at = '2026-06-17T11:59:45Z';
  expect(relative(at, { wording: distance })).toBe('less than a minute ago');
  expect(relative(at, { wording: distance, precision: 'second' })).toBe('less than 20 seconds ago');
});
