// The code in the manual and in JSDoc compiles, and gives the results that it shows.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readExports } from '../support/exports.js';
import { typeErrors } from '../support/typescript.js';
import { withAssertions, withImports, write, writeModule } from './extract.js';
import { PAGES, readBlocks, readPage } from './manual.js';

const exports = readExports();
const blocks = PAGES.flatMap(readBlocks);
// Two entries may export one name, with the same example or each with its own.
const fromJsDoc = exports
  .filter(({ example }, index) => exports.findIndex((each) => each.example === example) === index)
  .map(({ entry, name, example }) => [`JSDoc of ${name} in ${entry}`, example]);
// A block with a file name belongs to an app, which a test in test/apps builds.
const isExample = ({ language, from, file }) => language === 'ts' && !from && !file;
// A reader pastes a page's first example before any other, so that one must bring all of its imports.
const firstExamples = PAGES.map(
  (page) => readBlocks(page).find(({ language }) => language === 'ts')?.name,
);
const examples = [
  ...blocks.filter(isExample),
  ...[...fromJsDoc].map(([name, code]) => ({ name, code })),
].map(({ name, code }) => ({
  name,
  code: firstExamples.includes(name) ? code : withImports(code, exports),
}));

// The Rails page imports the locale file that it shows.
write('fr.yml', blocks.find(({ language }) => language === 'yaml').code);
const rawImports = write(
  'raw.d.ts',
  `declare module '*?raw' { const s: string; export default s }`,
);

afterEach(() => vi.restoreAllMocks());

describe('types', () => {
  const errorsIn = (some) =>
    typeErrors([rawImports, ...some.map(({ name, code }) => writeModule(name, code))]);
  // Registering formats changes the types of a whole program.
  const registers = ({ code }) => code.includes('interface Register');

  test('the examples compile', () => {
    expect(errorsIn(examples.filter((example) => !registers(example)))).toEqual([]);
  });

  test.each(examples.filter(registers))('$name compiles', (example) => {
    expect(errorsIn([example])).toEqual([]);
  });
});

const withResults = examples
  .map(({ name, code }) => ({ name, ...withAssertions(code) }))
  .filter(({ count }) => count);

test.each(withResults)('$name gives its results', async ({ name, code, count }) => {
  const logged = vi.spyOn(console, 'error');
  await import(/* @vite-ignore */ writeModule(`run ${name}`, code));
  expect(logged).not.toHaveBeenCalled();
  expect.assertions(count + 1);
});

// The Next.js build in test:browser type-checks the example app.
test.each(blocks.filter(({ from }) => from))('$name is part of $from', ({ code, from }) => {
  const squeeze = (text) => text.replace(/\s+/g, ' ').trim();
  expect(squeeze(readPage(from))).toContain(squeeze(code));
});
