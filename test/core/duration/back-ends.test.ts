import { Duration } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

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

/** node-pg's interval has only the fields that are not zero. */
class PostgresInterval {
  toPostgres() {
    return '0';
  }
}

test.each([
  ['PT1H-30M', '30 minutes'],
  ['P1DT-2H', '22 hours'],
  ['P-1DT2H', '-22 hours'],
  ['-PT1H-30M', '-30 minutes'],
  ['P1Y-2M', '10 months'],
  ['@ 1 day -2 hours', '22 hours'],
  ['@ 1 day -2 hours ago', '-22 hours'],
  ['@ 0', '0 seconds'],
  [new PostgresInterval(), '0 seconds'],
  [Object.assign(new PostgresInterval(), { days: 1, hours: -2 }), '22 hours'],
  ['1:2:30:00', '1 day, 2 hours, 30 minutes'],
  ['-1:2:30:00.5', '-1 day, 2 hours, 30 minutes, 0.5 seconds'],
  ['0:02:30:00.0000000', '2 hours, 30 minutes'],
])('mixed signs, zeros and .NET: %o is %s', (value, text) => {
  expect(outcome((f) => f.duration(value))).toMatchObject({ text, codes: [] });
});

test.each(['P1M-2D', '@ 1 mon -2 days', 'P-1YT1H', '1:25:00:00', '01:02:03:04'])(
  '%s has no one length, and is refused',
  (value) => {
    expect(outcome((f) => f.duration(value))).toMatchObject({ text: '', codes: ['invalid-value'] });
  },
);
