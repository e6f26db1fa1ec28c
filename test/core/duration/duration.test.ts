import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

test.each([
  [5_400_000, {}, '1 hour, 30 minutes'],
  [5_400_000, { width: 'short' }, '1 hr, 30 min'],
  [5_400_000, { width: 'narrow' }, '1h 30m'],
  [5_400_000, { width: 'digital' }, '1:30:00'],
  [5_400_000, { locale: 'de' }, '1 Stunde, 30 Minuten'],
  [5_400_000, { epochUnit: 'seconds' }, '1 hour, 30 minutes'],
  [-5_400_000, {}, '-1 hour, 30 minutes'],
  [-61_000, { width: 'digital' }, '-0:01:01'],
  [400 * 86_400_000, {}, '400 days'],
  [93_784_000, { width: 'digital' }, '1 day, 2:03:04'],
  [1500, {}, '1 second, 500 milliseconds'],
  [1500, { width: 'digital' }, '0:00:01.5'],
  [7_199_999, { maxUnits: 1 }, '1 hour'],
  [86_700_001, { maxUnits: 2 }, '1 day, 5 minutes'],
  [0, {}, '0 seconds'],
  [-0.4, {}, '-0.4 milliseconds'],
  [0, { width: 'digital' }, '0:00:00'],
  ['PT90M', {}, '90 minutes'],
  ['PT90M', { width: 'digital' }, '1:30:00'],
  ['p1y2m3w4dt5h6m7,5s', { width: 'narrow' }, '1y 2mo 3w 4d 5h 6m 7.5s'],
  ['-PT1H30M', {}, '-1 hour, 30 minutes'],
  ['PT-1H-30M', {}, '-1 hour, 30 minutes'],
  ['PT0S', {}, '0 seconds'],
  [{ hours: 36, minutes: 0 }, {}, '36 hours'],
  [{}, {}, '0 seconds'],
  [Temporal.Duration.from('P1DT2H'), {}, '1 day, 2 hours'],
])('%o with %o is %s', (value, options, text) => {
  expect(strict().duration(value, options)).toBe(text);
});

test.each(
  [
    NaN,
    Infinity,
    'P',
    'PT',
    'P1H',
    '90',
    '1:30',
    { hour: 1 },
    { hours: '1' },
    { hours: 1, minutes: -5 },
    new Date(0),
    [],
    true,
  ].map((value) => [value]),
)('%o is invalid', (value) => {
  expect(outcome((f) => f.duration(value))).toMatchObject({ text: '', codes: ['invalid-value'] });
});

test.each([{ maxUnits: 0 }, { width: 'wide' }])('%o is reported and passed over', (options) => {
  expect(outcome((f) => f.duration('PT1H30M', options))).toMatchObject({
    text: '1 hour, 30 minutes',
    codes: ['invalid-format'],
  });
});
