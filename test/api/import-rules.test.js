// The linter is what keeps imports running one way, so it must be seen to refuse the others.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  [
    'core/settings/call.ts',
    "export type { Value } from '../value/value.js';",
    'no-restricted-imports',
  ],
  [
    'core/value/value.ts',
    "export type { PlacedTime } from './place.js';",
    'local/no-import-circle',
  ],
  ['core/date/date.ts', "export * from '../range/range.js';", 'no-restricted-imports'],
  ['core/value/read.ts', "export * from '../features/loose-values.js';", 'no-restricted-imports'],
  ['core/format/intl/print.ts', "export * from '../printed.js';", 'no-restricted-imports'],
  ['pre-paint/browser/entry.ts', "export * from '../server/plan.js';", 'no-restricted-imports'],
  ['hydration/assumptions.ts', "export * from '../react/clock.js';", 'no-restricted-imports'],
  [
    'core/date/date.ts',
    'const call = { options: { a: 1 } }; call.options.a = 2;',
    'no-restricted-syntax',
  ],
])('in %s, %s breaks %s', async (file, code, rule) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${file}` });
  expect(messages.map(({ ruleId }) => ruleId)).toContain(rule);
});

test('only the files that put the root entry together know of keepOnly', () => {
  const files = readdirSync('src', { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const gated = files.filter((file) =>
    readFileSync(`src/${file}`, 'utf8').includes('DATELINE_WITHOUT'),
  );
  expect([...new Set(gated.map(dirname))]).toEqual([join('core', 'full')]);
});
