import { expect, test } from 'vitest';
import { outcome } from '../../support/formatters';

const BIRTHDAY = new Date('1990-10-15');
const timeZone = 'America/Los_Angeles';
const broken = () => {
  throw new Error('Broken');
};

test.each([
  ['a pinned function', { pattern: broken, timeZone: 'UTC' }, {}],
  ['Intl options', { month: 'wide', timeZone: 'UTC' }, {}],
  ['a name', 'born', { born: { pattern: broken, timeZone: 'UTC' } }],
  ['the default', undefined, { default: { pattern: broken, timeZone: 'UTC' } }],
  ['a format and the default', { pattern: broken, timeZone: 'UTC' }, { default: broken }],
])('when %s fails, the fallback keeps its zone', (_, format, date) => {
  const { text, codes } = outcome((f) => f.date(BIRTHDAY, format), { timeZone, formats: { date } });
  expect(text).toBe('Oct 15, 1990');
  expect(codes).toContain('invalid-format');
});

test('a format with no pin falls back in the display zone', () => {
  expect(outcome((f) => f.date(BIRTHDAY, 'unknown'), { timeZone }).text).toBe('Oct 14, 1990');
});
