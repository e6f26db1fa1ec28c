import { Duration } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { strict } from '../../support/formatters';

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
