// @vitest-environment jsdom
// The examples on the page about testing are tests themselves, so importing one adds it here.
import { describe } from 'vitest';
import { writeModule } from './extract.js';
import { readBlocks } from './manual.js';

describe.each(readBlocks('docs/testing.md'))('$name', async ({ name, code }) => {
  await import(/* @vite-ignore */ writeModule(`test ${name}`, code));
});
