import { expect, test } from 'vitest';
import { DatelineError, strftime, strptime } from 'react-dateline/core';
import expected from './expected/strptime.json';

const zoneless = [...expected.dates, ...expected.wallClocks];

test.each(zoneless.filter(([, , iso]) => iso))('%j by %j is %s', (text, pattern, iso) => {
  expect(strptime(text, pattern)).toBe(iso);
});

test.each(zoneless.filter(([, , iso]) => !iso))('%j by %j is refused', (text, pattern) => {
  expect(() => strptime(text, pattern)).toThrow(DatelineError);
});

test.each(expected.instants)('%j by %j is the instant %s', (text, pattern, iso) => {
  expect(strftime(strptime(text, pattern), '%FT%T.%9N%:z', { timeZone: 'input' })).toBe(iso);
});
