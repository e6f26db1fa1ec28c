import { expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

const { range } = strict({ timeZone: 'UTC' });

test.each([
  ['2026-11-07', {}, ''],
  ['2026-11-07', { endOptional: true, endFallback: 'Present' }, ''],
  ['2026-11-07', { startFallback: 'Start' }, 'Start – Nov 7, 2026'],
  ['2026-11-07', { startFallback: '' }, '– Nov 7, 2026'],
  ['2026-11-07', { startFallback: '…', startOptional: true, locale: 'ja' }, '…～2026/11/07'],
  ['2026-11-07', { startOptional: true, startFormat: '%Y', endFormat: '%b %o' }, 'Nov 7th'],
  ['2026-11-07', { startOptional: true, endExclusive: true }, 'Nov 6, 2026'],
  ['2026-11', { startOptional: true, endExclusive: true }, 'Oct 2026'],
  ['2026-11-07T00:00Z', { startOptional: true, endExclusive: true }, 'Nov 7, 2026, 12:00 AM'],
  ['2026-11-07T00:00Z', { startOptional: true, endExclusive: true, format: '%F' }, '2026-11-06'],
  ['24:00', { startOptional: true, hour12: false }, '24:00'],
  // It has no length, so only a step that is written for it applies.
  ['2026-11-07', { startOptional: true, steps: [{ format: '%F' }] }, 'Nov 7, 2026'],
  ['2026-11-07', { steps: [{ within: 'day', startOptional: true }] }, ''],
])('until %s with %j is "%s"', (end, options, text) => {
  expect(range(null, end, options)).toBe(text);
});

test('with both ends, or with only a start, the options for a missing start do nothing', () => {
  expect(range('2026-11-03', '2026-11-07', { startFallback: 'Until' })).toBe('Nov 3 – 7, 2026');
  expect(range('2026-11-03', null, { startFallback: 'Until' })).toBe('');
});

test('a bad start is not taken for a missing one', () => {
  expect(
    outcome((f) => f.range('2026-02-30', '2026-11-07', { startOptional: true })),
  ).toMatchObject({ text: '', codes: ['invalid-value'] });
});
