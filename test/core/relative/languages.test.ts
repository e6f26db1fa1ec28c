import { expect, test } from 'vitest';
import { strict } from '../../support/formatters';

test("one o'clock is singular in Catalan", () => {
  const { calendar } = strict({ locale: 'ca', now: '2026-06-17 12:00' });
  expect(calendar('2026-06-17 01:05')).toBe('Avui, 1:05');
  expect(calendar('2026-06-17 02:05')).toBe('Avui, a les 2:05');
});
