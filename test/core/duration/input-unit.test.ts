import { expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

const { duration, elapsed, countdown } = strict({ now: '2026-11-20T12:00Z' });

test.each([
  [1.5, 'hours', '1h 30m'],
  [4.35, 'hours', '4h 21m'],
  [2000, 'minutes', '1d 9h 20m'],
  [-90, 'seconds', '-1m 30s'],
  [0, 'seconds', '0s'],
  [' 1.5e3 ', 'milliseconds', '1s 500ms'],
  ['١١٤', 'seconds', '1m 54s'],
  [2_500_000, 'microseconds', '2s 500ms'],
  [86_400_000_000_000_000n, 'nanoseconds', '1,000d'],
  // Other values name their own units.
  ['PT90M', 'seconds', '90m'],
  ['01:30:00', 'seconds', '1h 30m'],
  [{ minutes: 5 }, 'hours', '5m'],
  [{ seconds: '90', nanos: 0 }, 'hours', '1m 30s'],
])('%o in %s is %s', (value, inputUnit, text) => {
  expect(duration(value, { inputUnit, width: 'narrow' })).toBe(text);
});

test.each([NaN, Infinity, '1.2.3', '0x10', '1,5', true])('%o is no number of seconds', (value) => {
  expect(outcome((f) => f.duration(value, { inputUnit: 'seconds' }))).toMatchObject({
    text: '',
    codes: ['invalid-value'],
    message: expect.stringContaining('Give seconds,'),
  });
});

test('with no unit, a number as text is refused, and the error names inputUnit', () => {
  expect(outcome((f) => f.duration('114'))).toMatchObject({
    codes: ['invalid-value'],
    message: expect.stringContaining('Set inputUnit'),
  });
});

test('steps measure the length in its unit, and spans ignore it', () => {
  const steps = [{ within: { minutes: 1 }, text: 'moments' }];
  expect([59, 60].map((value) => duration(value, { inputUnit: 'seconds', steps }))).toEqual([
    'moments',
    '1 minute',
  ]);
  const at = Date.parse('2026-11-20T12:00Z');
  expect(elapsed(at - 60_000, { inputUnit: 'seconds' })).toBe('1 minute');
  expect(countdown(at + 60_000, { inputUnit: 'seconds' })).toBe('1 minute');
});

test('useGrouping applies to words, labels, a clock and spans, and is not remembered', () => {
  const inSeconds = (options) => duration(3_599_000, { units: ['second'], ...options });
  expect([true, false, undefined].map((useGrouping) => inSeconds({ useGrouping }))).toEqual([
    '3,599 seconds',
    '3599 seconds',
    '3,599 seconds',
  ]);
  expect(inSeconds({ useGrouping: false, labels: { second: '{n}s' } })).toBe('3599s');
  expect(duration({ days: 1000, hours: 1 }, { width: 'digital', useGrouping: false })).toBe(
    '1000 days, 1:00:00',
  );
  expect(elapsed('2020-01-01', '2023-01-01', { units: ['day'], useGrouping: false })).toBe(
    '1096 days',
  );
  // Spanish groups only from five digits on.
  expect(inSeconds({ useGrouping: true, locale: 'es' })).toBe('3599 segundos');
});
