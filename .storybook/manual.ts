// Turns the README and docs/ into web pages, so that a built Storybook has the manual beside it.

import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

const root = join(import.meta.dirname, '..');
const toHtmlPath = (path: string): string =>
  path.replace(/\.md(?=$|#)/, '.html').replace(/\.tsx?$/, '$&.html');

const markdown = new Marked(gfmHeadingId(), {
  walkTokens(token) {
    if (token.type === 'link' && !token.href.includes('://')) token.href = toHtmlPath(token.href);
  },
});

function toPage(path: string): string {
  const source = readFileSync(join(root, path), 'utf8');
  const text = path.endsWith('.md') ? source : `# ${basename(path)}\n\n~~~tsx\n${source}~~~`;
  const top = '../'.repeat(path.split('/').length - 1);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${/^# (.+)/m.exec(text)![1]}</title>
<link rel="stylesheet" href="${top}manual.css">
<link rel="icon" href="${top}../favicon.svg">
<nav><a href="${top}../">Storybook</a> · <a href="${top}README.html#manual">Manual</a></nav>
<main>${markdown.parse(text)}</main>
</html>`;
}

/** Writes the pages, and returns their folder. */
export function buildManual(): string {
  const folder = join(root, 'node_modules/.cache/manual');
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(root, 'docs/playground.png'), join(folder, 'docs/playground.png'));
  cpSync(join(import.meta.dirname, 'manual.css'), join(folder, 'manual.css'));
  const pages = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.md'))
    .map((path) => `docs/${path.replaceAll('\\', '/')}`);
  // The manual links to the recipes' files, so each of them gets a page too.
  const recipes = readdirSync(join(root, 'examples/recipes'))
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => `examples/recipes/${name}`);
  for (const path of ['README.md', ...pages, ...recipes]) {
    const target = join(folder, toHtmlPath(path));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, toPage(path));
  }
  return folder;
}
