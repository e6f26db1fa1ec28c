// One page that imports only from mini, built with no configuration for the kit.
import { expect, test } from 'vitest';
import { textOf, withBrowser } from '../browser/harness.js';
import { gainOfNextPage } from '../support/next-size.js';
import { build, newApp, NEXT, serve, VITE, writeFiles } from './tools.js';

const newPage = withBrowser();

async function expectToHydrateAndTick(url) {
  const page = await newPage();
  await page.goto(url, { waitUntil: 'networkidle' });
  // The server is in Los Angeles and assumes UTC. The viewer is in Tokyo, a day later.
  await textOf(page, '#date').toBe('Nov 4, 2013');
  await textOf(page, '#ticking').toMatch(/^\d+ seconds? ago$/);
  await textOf(page, '#ticking').not.toBe(await page.textContent('#ticking'));
  await page.click('button');
  expect(await page.getAttribute('button', 'id')).toBe('3 hours ago');
}

test('Vite, whose server does not bundle the kit', async () => {
  const app = newApp('mini');
  build(`${VITE} build`, app);
  build(`${VITE} build --ssr prerender.jsx --outDir server`, app);
  build('server/prerender.js', app);
  await expectToHydrateAndTick(await serve([VITE, 'preview', '--host', '127.0.0.1'], app));
});

test('Next.js, in which a usual page with PrePaint gains at most 26 kB', async () => {
  const app = newApp('mini');
  // These only keep Next from looking for updates.
  writeFiles(app, {
    'next.config.js': 'export default { agentRules: false, experimental: { agentUpgrade: false } }',
  });
  build(`${NEXT} build`, app);
  const url = await serve([NEXT, 'start', '--hostname', '127.0.0.1'], app);
  await expectToHydrateAndTick(url);
  expect(await (await fetch(`${url}/server`)).text()).toContain('<p>Nov 3rd – Nov 7th</p>');

  const gain = await gainOfNextPage(url);
  console.log(`Next.js: the page gains ${gain.toFixed(2)} kB from mini`);
  expect(gain).toBeGreaterThan(15);
  expect(gain).toBeLessThanOrEqual(26);
});
