// Each guide's files are written into a new app as the manual prints them. The app is built and opened in
// Chromium, in Tokyo, and must show what the guide says.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';

import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { withBrowser } from '../browser/harness.js';
import { readBlocks } from '../docs/manual.js';
import { freePort } from '../support/browser.js';
import { run } from '../support/new-app.js';
import { ASTRO, build, installed, newApp, NEXT, serve, VITE, writeFiles } from './tools.js';

const newPage = withBrowser();
const TSC = installed('typescript/bin/tsc');

/** Returns the files under some headings of a page. A later one replaces an earlier one of its name. */
function filesIn(page, ...sections) {
  const blocks = readBlocks(`docs/${page}.md`).filter(({ file }) => file);
  const chosen = sections.map((name) => blocks.filter(({ section }) => section === name));
  expect(chosen).not.toContainEqual([]);
  return Object.fromEntries(chosen.flat().map(({ file, code }) => [file, code]));
}

/** The guides leave the number of years to the day on which they are read. */
const linesOf = (text) =>
  text
    .trim()
    .replace(/\d+ years ago/, 'some years ago')
    .split('\n');

async function open(url, { withBundles = true } = {}) {
  const page = await newPage();
  // Chromium asks for an icon, and the guides' apps have none.
  onTestFinished(() => {
    page.problems = page.problems.filter((problem) => !/404 \(Not Found\)/.test(problem));
  });
  if (!withBundles) await page.route('**/*.js', () => {});
  await page.goto(url, { waitUntil: withBundles ? 'networkidle' : 'commit' });
  return page;
}

async function expectToShow(page, guide, count = 3) {
  const { code } = readBlocks(`docs/guides/${guide}.md`).find(
    ({ language }) => language === 'text',
  );
  await expect
    .poll(async () => linesOf(await page.locator('ul').innerText()).slice(0, count))
    .toEqual(linesOf(code).slice(0, count));
}

const strictConfig = (...include) => ({
  compilerOptions: {
    ...{ strict: true, noEmit: true, skipLibCheck: true, jsx: 'react-jsx' },
    ...{ module: 'preserve', target: 'es2023', types: ['vite/client', 'node'] },
  },
  include,
});

/** A page whose value needs `looseValues`, which the guides' `keepOnly` leaves out. */
const LOOSE_PAGE = `import { FormattedDate } from 'react-dateline';
  export default function Page() {
    return <p><FormattedDate value="November 3, 2013" fallback="left out" /></p>;
  }`;
const looseTextAt = async (url) =>
  /<p>(?:<time.*?>)?([^<]+)/.exec(await (await fetch(`${url}/loose`)).text())[1];

test('Vite', async () => {
  const app = newApp();
  writeFiles(app, {
    'index.html': '<div id="root"></div><script type="module" src="/src/main.tsx"></script>',
    'src/index.css': '',
    'tsconfig.json': strictConfig('src', 'vite.config.ts'),
    ...filesIn('guides/vite', 'Set up', 'Make the bundle smaller'),
  });
  build(TSC, app);
  build(`${VITE} build`, app);
  await expectToShow(
    await open(await serve([VITE, 'preview', '--host', '127.0.0.1'], app)),
    'vite',
  );
});

describe('Next.js', () => {
  const PER_REQUEST = 'Pages that are rendered for each request';
  const CACHE_COMPONENTS = { cacheComponents: true, partialPrefetching: true };
  const keepOnlyConfig = readBlocks('docs/bundle-size.md').find(({ file }) => file).code;

  /** `next build` type-checks the app too. `config` is added to the manual's own. */
  async function start(files, config, manualConfig = keepOnlyConfig) {
    const app = newApp();
    const offline = { agentRules: false, experimental: { agentUpgrade: false }, ...config };
    writeFiles(app, {
      ...files,
      'app/globals.css': '',
      'tsconfig.json': { compilerOptions: { strict: true } },
      'next.config.ts': manualConfig.replace(
        'export default config',
        `export default { ...config, ...${JSON.stringify(offline)} }`,
      ),
    });
    const output = build(`${NEXT} build`, app);
    return { output, url: await serve([NEXT, 'start', '--hostname', '127.0.0.1'], app) };
  }

  test('for each request, with cacheComponents', async () => {
    const files = filesIn('guides/next', 'Set up', PER_REQUEST, 'A string on the server');
    const { url } = await start(files, CACHE_COMPONENTS);
    await expectToShow(await open(url, { withBundles: false }), 'next');
    const page = await open(url);
    await expectToShow(page, 'next');
    // The first visit has set the cookie, so now the server's own HTML is in Tokyo.
    expect(await (await page.request.get(url)).text()).toContain('>Jan 16, 2027, 3:00 AM<');
    await page.goto(`${url}/invoice`);
    await expect.poll(() => page.title()).toBe('Invoice of January 20, 2027');
  });

  test('cached, where keepOnly reaches the Pages Router and static components too', async () => {
    const { url, output } = await start(
      {
        ...filesIn('guides/next', 'Set up', 'The Pages Router'),
        'app/gone/page.tsx': `import { notFound } from 'next/navigation';
          export default function Page() { notFound(); }`,
        'pages/loose.tsx': LOOSE_PAGE,
        'app/static/page.tsx': `import { createStaticComponents } from 'react-dateline/static';
          const { FormattedDate } = createStaticComponents();
          export default function Page() { return <FormattedDate value="2013-11-03" format="%F" />; }`,
      },
      CACHE_COMPONENTS,
    );
    expect(output).toMatch(/○ \/\n/);
    expect((await fetch(`${url}/gone`)).status).toBe(404);
    await expectToShow(await open(url, { withBundles: false }), 'next', 2);
    await expectToShow(await open(url), 'next');
    expect(await looseTextAt(url)).toBe('left out');
    expect(await (await fetch(`${url}/static`)).text()).toContain('>Nov 3, 2013<');
  });

  test('under a nonce, and without transpilePackages the Pages Router keeps every part', async () => {
    const files = {
      ...filesIn('guides/next', 'Set up', PER_REQUEST, 'The Pages Router'),
      ...filesIn('content-security-policy', 'A nonce in Next.js'),
      'pages/loose.tsx': LOOSE_PAGE,
    };
    const { url } = await start(files, {}, keepOnlyConfig.replace(/transpilePackages.*/, ''));
    expect((await fetch(url)).headers.get('content-security-policy')).toMatch(
      /^script-src 'nonce-/,
    );
    await expectToShow(await open(url, { withBundles: false }), 'next');
    await expectToShow(await open(url), 'next');
    expect(await looseTextAt(url)).toBe('Nov 3, 2013');
  });
});

test('React Router, whose server needs ssr.noExternal for keepOnly', async () => {
  const app = newApp();
  const files = filesIn('guides/react-router', 'Set up', 'Make the bundle smaller');
  writeFiles(app, {
    ...files,
    'tsconfig.json': strictConfig('app', 'vite.config.ts'),
    'app/routes/loose.tsx': LOOSE_PAGE,
    'app/routes.ts': `import { index, route } from '@react-router/dev/routes';
      export default [index('routes/home.tsx'), route('loose', 'routes/loose.tsx')];`,
  });
  async function start() {
    build(`${installed('@react-router/dev/bin.js')} build`, app);
    const server = [installed('@react-router/serve/bin.js'), 'build/server/index.js'];
    return serve(server, app, 'production', { PORT: await freePort() });
  }
  build(TSC, app);
  const url = await start();
  await expectToShow(await open(url, { withBundles: false }), 'react-router');
  await expectToShow(await open(url), 'react-router');
  expect(await looseTextAt(url)).toBe('left out');

  writeFiles(app, { 'vite.config.ts': files['vite.config.ts'].replace(/ssr: .*/, '') });
  expect(await looseTextAt(await start())).toBe('November 3, 2013');
});

test('a static site, also under a policy with the hash of its script', async () => {
  const app = newApp('astro');
  const strict = filesIn('content-security-policy', 'A hash, for a static page');
  writeFiles(app, {
    'src/pages/islands.astro': readFileSync(join(app, 'src/pages/index.astro'), 'utf8'),
    'src/pages/blocked.astro': strict['src/pages/strict.astro'].replace('.live', '.prePaint'),
    ...filesIn('guides/static-site', 'Set up'),
    ...strict,
  });
  build(`${ASTRO} build`, app);
  const url = await serve([ASTRO, 'preview', '--host', '127.0.0.1'], app);
  await expectToShow(await open(url), 'static-site');
  const html = await (await fetch(url)).text();
  expect(html).toMatch(/>Jan 15, 2027, 6:00 PM UTC<.*>March 12, 2020 UTC</s);
  expect(html).not.toContain('<script type="module"');

  expect(await (await open(`${url}/strict`)).innerText('time')).toBe('Jan 16, 2027, 3:00 AM');
  const blocked = await open(`${url}/blocked`);
  expect(await blocked.innerText('time')).toBe('Jan 15, 2027, 6:00 PM UTC');
  expect(blocked.problems.splice(0).join()).toContain('Content Security Policy');

  // innerText leaves out what is hidden.
  const islands = await open(`${url}/islands`);
  await expect
    .poll(() => islands.locator('p').allInnerTexts())
    .toEqual(
      ['04:22', '05:00', '10:00'].map((time) => expect.stringMatching(`^\\d+ years ago, ${time}$`)),
    );
});

test('Rails', async () => {
  const app = newApp('rails');
  for (const file of ['bin/rails', 'config/environment.rb'])
    cpSync(`test/rails-app/app/${file}`, join(app, file));
  symlinkSync(installed(''), join(app, 'node_modules'));
  writeFiles(app, filesIn('guides/rails', 'Set up'));
  run(readBlocks('docs/guides/rails.md').find(({ code }) => code.includes('export.rb')).code, app);
  buildSync({
    absWorkingDir: app,
    entryPoints: ['app/javascript/application.jsx'],
    ...{ outdir: 'public/javascripts', bundle: true, minify: true, jsx: 'automatic' },
  });

  const port = await freePort();
  const server = spawn('bin/rails', ['server', '-u', 'webrick', '-b', '127.0.0.1', '-p', port], {
    cwd: app,
    stdio: 'ignore',
  });
  onTestFinished(() => server.kill() && once(server, 'exit'));
  const url = `http://127.0.0.1:${port}`;
  await expect.poll(async () => (await fetch(url)).status).toBe(200);
  await expectToShow(await open(url), 'rails');
});
