import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/new-app.js';
import { PAGES, readPage, root } from './manual.js';

const anchorsOf = (page) =>
  [...readPage(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  [...readPage(page).matchAll(/\]\((?!http|\?)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
    page,
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));

test('every link between pages leads to a file and a heading', () => {
  const links = PAGES.flatMap(linksOf);
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  expect(links).not.toEqual([]);
  expect(links.filter(isBroken)).toEqual([]);
});

test.each(PAGES.filter((page) => page.startsWith('docs/')))('the README lists %s', (page) => {
  expect(readPage('README.md')).toContain(`](${page})`);
});

test('every file that the manual links to is in the tarball', () => {
  const [{ files }] = JSON.parse(run('npm pack --dry-run --json --ignore-scripts', root));
  const packed = new Set(files.map(({ path }) => path));
  // Storybook's introduction is not part of the package.
  const links = PAGES.filter((page) => page.endsWith('.md')).flatMap(linksOf);
  expect(links).not.toEqual([]);
  expect(links.filter(({ target }) => !packed.has(target))).toEqual([]);
});

test('the page of recipes links to every recipe', () => {
  const recipes = readdirSync(join(root, 'examples/recipes'))
    .filter((name) => /\.tsx?$/.test(name) && name !== 'screens.tsx')
    .map((name) => `examples/recipes/${name}`);
  const linked = linksOf('docs/recipes.md').map(({ target }) => target);
  expect(recipes).not.toEqual([]);
  expect(recipes.filter((recipe) => !linked.includes(recipe))).toEqual([]);
});
