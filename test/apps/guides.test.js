// Each guide's files are written into a new app as the manual prints them. The app is built and opened in
// Chromium, in Tokyo, and must show what the guide says. The Next.js guides are in guides-next.test.js.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';

import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { withBrowser } from '../browser/harness.js';
import { readBlocks } from '../docs/manual.js';
import { freePort } from '../support/browser.js';
import { run } from '../support/new-app.js';
import { filesIn } from './guide-files.js';
import { expectToShow, LOOSE_PAGE, looseTextAt, opener } from './guide-pages.js';
import { ASTRO, build, installed, newApp, serve, VITE, writeFiles } from './tools.js';

const open = opener(withBrowser());
const TSC = installed('typescript/bin/tsc');

const strictConfig = (...include) => ({
  compilerOptions: {
    ...{ strict: true, noEmit: true, skipLibCheck: true, jsx: 'react-jsx' },
    ...{ module: 'preserve', target: 'es2023', types: ['vite/client', 'node'] },
  },
  include,
});

test('Vite', async () => {
  const app = newApp();
  writeFiles(app, {
    'index.html': '<div id="root"></div><script type="module" src="/src/main.tsx"></script>',
    'src/index.css': '',
    'tsconfig.json': strictConfig('src'),
    ...filesIn('guides/vite', 'Set up'),
  });
  build(TSC, app);
  build(`${VITE} build`, app);
  await expectToShow(
    await open(await serve([VITE, 'preview', '--host', '127.0.0.1'], app)),
    'vite',
  );
});

test('React Router, whose server needs ssr.noExternal for keepOnly', async () => {
  const app = newApp();
  const config = `import { reactRouter } from '@react-router/dev/vite';
    import { keepOnly } from 'react-dateline/build';
    export default {
      plugins: [reactRouter()],
      define: keepOnly([]),
      ssr: { noExternal: ['react-dateline'] },
    };`;
  writeFiles(app, {
    ...filesIn('guides/react-router', 'Set up'),
    'vite.config.ts': config,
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

  writeFiles(app, { 'vite.config.ts': config.replace(/ssr: .*/, '') });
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
