import { expect, test } from 'vitest';
import { strict } from '../../support/formatters';

test('a narrow unit is never in Latin letters, unless its language is', () => {
  const compact = (locale, value) =>
    strict({ locale, now: '2026-06-17T12:00Z' }).relative(value, { preset: 'compact' });
  expect(compact('ja', '2026-06-17T11:55Z')).toBe('5 分');
  expect(compact('fa', '2026-06-17T11:55Z')).toBe('۵ دقیقه');
  for (const locale of ['ja', 'fa', 'zh', 'ko', 'th', 'ar', 'he', 'hi', 'bn', 'ru', 'el', 'am']) {
    for (const value of ['2026-06-17T11:55Z', '2026-06-17T09:00Z', '2026-06-14T09:00Z'])
      expect(compact(locale, value)).not.toMatch(/[a-z]/i);
    expect(strict({ locale }).duration(90_061_000, { width: 'narrow' })).not.toMatch(/[a-z]/i);
  }
});

test('a narrow duration stays compact', () => {
  expect(strict({ locale: 'ja' }).duration(5_405_000, { width: 'narrow' })).toBe('1時間30分5秒');
  expect(strict({ locale: 'el' }).duration(250, { width: 'narrow' })).toBe('250 ms');
});
