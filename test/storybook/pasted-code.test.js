// The code that Storybook shows is pasted into an app with the packed kit. There it must compile, and
// show the text that Storybook showed.
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { createApp, pack, run, TSC } from '../support/new-app.js';
import { PAGES, withStorybook } from './built.js';

const visit = withStorybook();

let app;
beforeAll(() => {
  app = createApp();
  const kit = join(app, 'node_modules/react-dateline');
  mkdirSync(kit, { recursive: true });
  run(`tar -xzf "${pack()}" --strip-components=1`, kit);
  // React and the recipes' libraries are the checkout's, which saves installing them.
  for (const name of readdirSync('node_modules'))
    symlinkSync(resolve('node_modules', name), join(app, 'node_modules', name));
});

/** Runs in Storybook. Returns the files and the text of each example on a page. */
function readExamples() {
  const textIn = (root) =>
    (root.querySelector('[data-testid=result]') ?? root.querySelector('.sample'))?.innerText;
  const canvases = [...document.querySelectorAll('.sbdocs-preview')];
  if (canvases.length) {
    return canvases.map((canvas) => ({
      files: { 'example.tsx': canvas.parentElement.querySelector('pre.prismjs')?.textContent },
      text: textIn(canvas),
    }));
  }
  const files = [...document.querySelectorAll('figure.code')].map((figure) => [
    figure.ariaLabel,
    figure.querySelector('pre').textContent,
  ]);
  return files.length ? [{ files: Object.fromEntries(files), text: textIn(document) }] : [];
}

async function copyFrom(page, id) {
  let examples;
  const isReady = ({ files, text }) => text && files['example.tsx']?.startsWith('import');
  const areReady = () => examples.length > 0 && examples.every(isReady);
  await expect
    .poll(
      async () => {
        examples = await page.evaluate(readExamples);
        return areReady();
      },
      { message: id },
    )
    .toBe(true);
  return examples.map((example, index) => ({ ...example, name: `${id}-${index}` }));
}

/** Builds one page that can render each example, and returns the text of each. */
async function paste(page, folder, examples) {
  function write(path, code) {
    mkdirSync(dirname(join(app, folder, path)), { recursive: true });
    writeFileSync(join(app, folder, path), code);
  }
  for (const { name, files } of examples)
    for (const [file, code] of Object.entries(files)) write(`${name}/${file}`, code);
  write(
    'main.jsx',
    `import { createRoot } from 'react-dom/client';
    ${examples.map(({ name }, index) => `import { Example as E${index} } from './${name}/example';`).join('\n')}
    createRoot(document.querySelector('main')).render(
      [${examples.map((_, index) => `E${index}`)}].map((Example, key) => <section key={key}><Example /></section>),
    );`,
  );
  buildSync({
    absWorkingDir: join(app, folder),
    entryPoints: ['main.jsx'],
    define: { 'process.env.NODE_ENV': '"development"' },
    ...{ outdir: 'out', bundle: true, jsx: 'automatic' },
  });
  const built = (file) => readFileSync(join(app, folder, 'out', file), 'utf8');
  await page.setContent('<main style="width: 40rem; font: 15px system-ui"></main>');
  await page.addStyleTag({ content: built('main.css') });
  await page.addScriptTag({ content: built('main.js') });
}

const squeeze = (text) => text.replace(/\s+/g, ' ').trim();
const HAS_CODE =
  /^components-.*--docs$|^recipes--|playground|preset-editor|named-formats|^in-an-app-/;

// Between them, the last two move every switch of the toolbar.
test.each([
  ['first', ''],
  ['german', 'locale:de;timeZone:Asia--Tokyo;hours:12h;clock:running'],
  ['rails', 'formatLocale:en-GB;preset:rails'],
])('with the %s settings, pasted code shows what its story shows', async (folder, globals) => {
  const page = await visit();
  // With the device's clock stopped, a story that ticks and its pasted copy stay at the same moment.
  await page.clock.setFixedTime(new Date('2026-12-24T12:00Z'));
  const examples = [];
  for (const { id } of PAGES.filter(({ id }) => HAS_CODE.test(id))) {
    await page.openStory(id, `globals=${globals}`);
    if (/chart|axis/.test(id)) await page.locator('.recharts-text').first().waitFor();
    examples.push(...(await copyFrom(page, id)));
  }
  expect(examples.length).toBeGreaterThan(100);

  const pasted = await visit();
  await pasted.clock.setFixedTime(new Date('2026-12-24T12:00Z'));
  await paste(pasted, folder, examples);
  const byName = (texts) =>
    Object.fromEntries(texts.map((text, index) => [examples[index].name, squeeze(text)]));
  await expect
    .poll(async () => byName(await pasted.locator('main > section').allInnerTexts()))
    .toEqual(byName(examples.map(({ text }) => text)));
});

test('all of that code compiles in a strict app', () => {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, jsx: 'react-jsx' };
  const likeVite = { module: 'preserve', target: 'es2023', types: ['vite/client'] };
  const config = {
    compilerOptions: { ...compilerOptions, ...likeVite },
    include: ['*/*/example.tsx'],
    exclude: ['node_modules'],
  };
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify(config));
  expect(run(TSC, app)).toBe('');
});
