import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGES, withStorybook } from './built.js';

const visit = withStorybook();
const DOCS = PAGES.map(({ id }) => id).filter((id) => id.endsWith('--docs'));

/** Runs in Storybook. Returns the props in a page's table. */
function readProps(rows) {
  return rows
    .filter(({ cells }) => cells.length === 4)
    .map(({ cells: [name, meaning, initial] }) => ({
      name: name.innerText.trim(),
      description: meaning.querySelector('p, span').innerText,
      meaning: meaning.innerText,
      initial: initial.innerText.trim(),
      link: meaning.querySelector('a')?.getAttribute('href'),
    }));
}

function expectInManual(link) {
  const [path, anchor] = link.split('#');
  const html = readFileSync(`storybook-static/${path}`, 'utf8');
  if (anchor) expect(html, link).toContain(`id="${anchor}"`);
}

test("a table of props has the component's own first, each with its JSDoc and a readable type", async () => {
  const page = await visit();
  const tables = {};
  for (const id of DOCS.filter((id) => id.startsWith('components-'))) {
    await page.openStory(id);
    const rows = page.locator('#storybook-docs .docblock-argstable-body tr');
    await rows.first().waitFor();
    tables[id.split('-')[1]] = await rows.evaluateAll(readProps);
  }
  expect(tables.ordinal.map(({ name }) => name)).toEqual([
    'value*',
    'gender',
    'locale',
    'as',
    'fallback',
    'fallbackAs',
  ]);

  const props = Object.values(tables).flat();
  const lacksDefault = ({ name, initial }) => !name.endsWith('*') && initial === '-';
  expect(props.filter(lacksDefault)).toEqual([]);
  expect(props.filter(({ meaning }) => meaning.length < 20)).toEqual([]);
  expect(props.filter(({ description }) => description.length < 15)).toEqual([]);
  expect(props.filter(({ initial }) => /\\|""/.test(initial))).toEqual([]);
  const isCompilerText = ({ meaning }) => /readonly|\d more|& \{\}|\$\{/i.test(meaning);
  expect(props.filter(isCompilerText)).toEqual([]);
  for (const link of new Set(props.map(({ link }) => link).filter(Boolean))) expectInManual(link);

  const prop = (table, name) => tables[table].find((each) => each.name === name);
  expect(prop('formatteddate', 'timeZone').initial).toBe('"auto"');
  expect(prop('calendartime', 'separator').initial).toBe(`the language's own, such as " at "`);
  expect(prop('relativetime', 'suffix')).toMatchObject({
    description: expect.stringContaining('"ago" is left out'),
    initial: 'true',
  });
  expect(prop('formattedduration', 'labels').link).toContain('#your-own-unit-words');
  expect(prop('formatteddate', 'format').link).toContain('formats.html#kinds-of-format');

  await page.openUi('components-dateprovider--docs');
  await page.story.getByRole('link', { name: 'Formats', exact: true }).click();
  await expect.poll(() => page.locator('main h1').allInnerTexts()).toEqual(['Formats']);
});

test('every link of the introduction and the topics leads to a page', async () => {
  const page = await visit();
  for (const id of DOCS.filter((id) => !id.startsWith('components-'))) {
    await page.openStory(id);
    const links = await page
      .locator('.sbdocs-content a:not([href^="#"])')
      .evaluateAll((anchors) => anchors.map((anchor) => anchor.getAttribute('href')));
    expect(links.length, id).toBeGreaterThan(1);
    for (const link of links) {
      if (link.startsWith('./manual/')) expectInManual(link);
      else expect(PAGES.map(({ id }) => id)).toContain(link.split('/').at(-1));
    }
  }
});
