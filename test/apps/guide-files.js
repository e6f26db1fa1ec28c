// Reads an app's files, and the text that it must show, out of the manual.
import { expect } from 'vitest';
import { readBlocks } from '../docs/manual.js';

/** Returns the files under some headings of a page. A later one replaces an earlier one of its name. */
export function filesIn(page, ...sections) {
  const blocks = readBlocks(`docs/${page}.md`).filter(({ file }) => file);
  const chosen = sections.map((name) => blocks.filter(({ section }) => section === name));
  expect(chosen).not.toContainEqual([]);
  return Object.fromEntries(chosen.flat().map(({ file, code }) => [file, code]));
}

/** Moves the files of Next's `app` into a folder, so that several apps can share one build. */
export const movedTo = (folder, files) =>
  Object.fromEntries(
    Object.entries(files).map(([file, code]) => [file.replace(/^app\//, `${folder}/`), code]),
  );

export const textIn = (guide) =>
  readBlocks(`docs/guides/${guide}.md`).find(({ language }) => language === 'text').code;
