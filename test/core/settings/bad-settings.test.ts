import { expect, test } from 'vitest';
import { outcome } from '../../support/formatters';

test.each([
  [
    {},
    (f) => f.relative('2026-06-16', { steps: [{ direction: 'back', text: 'x' }] }),
    'yesterday',
    'invalid-format',
  ],
  [{ hour12: 'yes' }, (f) => f.ordinal(1), '1st', 'invalid-format'],
  [{ inputDateOrder: 'YMD' }, (f) => f.ordinal(1), '1st', 'invalid-format'],
  [
    { formats: { relative: 'compact' } },
    (f) => f.relative('2026-06-16'),
    'yesterday',
    'invalid-format',
  ],
  [
    { locales: { en: { formats: { range: [] } } } },
    (f) => f.date('2026'),
    '2026',
    'invalid-format',
  ],
])(
  'a mistake in %j is reported, and the text still shown: case %#',
  (settings, call, text, code) => {
    expect(outcome(call, { now: '2026-06-17', ...settings })).toMatchObject({
      text,
      codes: [code],
    });
  },
);
