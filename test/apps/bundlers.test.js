// One app, installed from the tarball and built with keepOnly(['relative']) by each bundler.
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test, vi } from 'vitest';
import { run } from '../support/new-app.js';
import { build, newApp, NEXT, serve, VITE } from './tools.js';
import { textOf, withBrowser } from '../browser/harness.js';

vi.setConfig({ testTimeout: 400_000 });
const newPage = withBrowser();

let cwd;
beforeAll(() => {
  cwd = newApp('bundlers');
  for (const file of ['orders.tsx', 'orders-screen.tsx', 'user-store.ts', 'orders.css', 'form.css'])
    cpSync(`examples/recipes/${file}`, join(cwd, 'recipes', file));
});

/** Builds the app, and gives the gzipped kB of its scripts. */
function sizeOf(command, folder, variables) {
  rmSync(join(cwd, folder), { recursive: true, force: true });
  build(command, cwd, variables);
  return readdirSync(join(cwd, folder), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .reduce((sum, file) => sum + gzipSync(readFileSync(join(cwd, folder, file))).length / 1000, 0);
}

async function open(args, mode) {
  const url = await serve(args, cwd, mode);
  const page = await newPage();
  await page.goto(url, { waitUntil: 'networkidle', timeout: 120_000 });
  return { page, url };
}

async function expectOnlyRelativeKept(page) {
  await textOf(page, '#kept').toBe('Oct 16, 2026, yesterday');
  await page.click('#probe');
  await textOf(page, '#probe').toBe('3 days ago|Oct 14, 2026|');
  expect(await page.evaluate(() => window.reports)).toEqual([
    expect.stringContaining('needs "patterns"'),
    expect.stringContaining('needs "ordinals"'),
  ]);
}

async function expectTableToastAndCsvToAgree(page) {
  for (const [language, zone, text] of [
    ['en-US', 'America/New_York', 'October 16, 2026 at 6:40 PM'],
    ['de', 'Europe/Berlin', '17. Oktober 2026 um 00:40'],
    ['ja', 'Asia/Tokyo', '2026年10月17日 7:40'],
  ]) {
    await page.selectOption('[name=language]', language);
    await page.selectOption('[name=zone]', zone);
    await page.click('text=Export');
    await textOf(page, 'tr:last-child time').toBe(text);
    await textOf(page, '.toast').toBe(`Exported up to order 1042, ${text}`);
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('[download]')]);
    expect(readFileSync(await download.path(), 'utf8').split('\n')[1]).toBe(`1042,"${text}"`);
  }
}

const PREVIEW = [VITE, 'preview', '--host', '127.0.0.1'];

// What this app leaves out comes to 20 kB. Turbopack keeps some tables of it that nothing reads.
test.each([
  ['Vite', `${VITE} build`, 'out', PREVIEW],
  ['webpack', 'bundle.js webpack production', 'out', PREVIEW],
  ['Rspack', 'bundle.js rspack production', 'out', PREVIEW],
  ['esbuild', 'bundle.js esbuild production', 'out', PREVIEW],
  ['Next.js', `${NEXT} build`, '.next/static', [NEXT, 'start', '--hostname', '127.0.0.1']],
])('%s drops what is left out, and the rest works', async (name, command, folder, server) => {
  const whole = sizeOf(command, folder, { WHOLE: 1 });
  const kept = sizeOf(command, folder);
  console.log(`${name}: ${whole.toFixed(1)} kB whole, ${kept.toFixed(1)} kB with keepOnly`);
  expect(whole - kept).toBeGreaterThan(name === 'Next.js' ? 13 : 15);

  const { page, url } = await open(server, 'production');
  await expectOnlyRelativeKept(page);
  await expectTableToastAndCsvToAgree(page);
  if (name !== 'Next.js') return;

  // A Server Component's settings call a hook, for requests that overlap.
  const dateFor = async (language) => {
    const response = await fetch(url, { headers: { 'accept-language': language } });
    return /id="server">([^<]+)/.exec(await response.text())[1];
  };
  expect(await Promise.all(['de', 'fr-CA,en;q=0.5', 'ja'].map(dateFor))).toEqual([
    '16. Oktober 2026',
    '16 octobre 2026',
    '2026年10月16日',
  ]);
});

test.each([
  ['Vite', undefined, [VITE, '--host', '127.0.0.1']],
  ['webpack', 'bundle.js webpack development', PREVIEW],
  ['esbuild', 'bundle.js esbuild development', PREVIEW],
  ['Next.js', undefined, [NEXT, 'dev', '--hostname', '127.0.0.1']],
])('%s reports what is left out in development too', async (_, command, server) => {
  if (command) run(`node ${command}`, cwd);
  await expectOnlyRelativeKept((await open(server, 'development')).page);
});
