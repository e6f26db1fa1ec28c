import { execFileSync } from 'node:child_process';

import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';

import { startServer, textOf, withBrowser } from '../browser/harness.js';
import { FROM_THE_KIT, scriptsOf } from './scripts.js';

const newPage = withBrowser();

/** The HTML that the server sends to a page, with the page's cookies. */
const htmlFor = (page, url) => page.evaluate(async (url) => (await fetch(url)).text(), url);

test("examples/ssr hydrates, and with the cookie its HTML already holds the viewer's times", async () => {
  const { url, stop } = await startServer(['examples/ssr/start.js']);
  onTestFinished(stop);
  expect(await (await fetch(url)).text()).toMatch(/class="local">[^<]+ UTC</);

  const page = await newPage();
  await page.goto(url);
  await textOf(page, '.local').toMatch(/ JST$/);
  expect(await htmlFor(page, url)).toMatch(/class="local">[^<]+ JST</);
  await page.reload();
  await textOf(page, 'tr:nth-child(2) time').toBe('7 minutes ago');
});

/** Runs in the page: notes, before each frame, the text of the static page's times. */
function recordTalks() {
  window.painted = new Set();
  (function record() {
    for (const time of document.querySelectorAll('#day, #starts'))
      window.painted.add(time.textContent);
    requestAnimationFrame(record);
  })();
}

async function expectStaticPageInViewersZone(url) {
  expect(await (await fetch(`${url}/talks`)).text()).toContain('>Dec 24, 2026, 6:00 PM UTC<');
  const page = await newPage();
  await page.addInitScript(recordTalks);
  expect(await scriptsOf(page, `${url}/talks`)).not.toMatch(FROM_THE_KIT);

  const refreshed = page.waitForResponse((response) => response.url().includes('/talks?_rsc'));
  await page.click('button');
  await refreshed;
  for (const comeBack of [() => page.goBack(), () => page.click('a[href="/talks"]')]) {
    await page.click('a[href="/archive"]');
    await page.waitForURL('**/archive');
    await comeBack();
    await page.waitForSelector('#starts');
    await page.waitForTimeout(100);
  }
  // The page was loaded once, so this holds every frame since.
  expect(await page.evaluate(() => [...window.painted])).toEqual([
    'Friday',
    'Dec 25, 2026, 3:00 AM',
  ]);
  // A page that records every frame keeps a core busy until it is closed.
  await page.close();
}

/** Runs in the page: notes, before each frame, the blog's texts, and how far its layout has shifted. */
function recordBlog() {
  window.painted = new Set();
  window.shifted = 0;
  new PerformanceObserver((list) =>
    list.getEntries().forEach(({ value }) => (window.shifted += value)),
  ).observe({ type: 'layout-shift', buffered: true });
  (function record() {
    for (const time of document.querySelectorAll('.age, #reviewed, #event'))
      window.painted.add(time.textContent);
    requestAnimationFrame(record);
  })();
}

async function expectBlogToStayTrue(url) {
  expect(await (await fetch(`${url}/blog`)).text()).toContain('>Dec 23, 2026 UTC<');
  for (const [timezoneId, texts, later] of [
    [
      'America/Los_Angeles',
      ['1 week ago', '3 months ago', 'Thursday at 12:00 PM', 'Jan 15, 2027, 3:00 – 5:00 PM'],
      '2 weeks ago',
    ],
    [
      'Asia/Tokyo',
      ['1 week ago', '3 months ago', 'Friday at 5:00 AM', 'Jan 16, 2027, 8:00 – 10:00 AM'],
      '1 week ago',
    ],
  ]) {
    for (const entry of ['blog', 'talks']) {
      const page = await newPage({ timezoneId });
      // Ten days after the last post, when the page would have been built.
      await page.addInitScript(() => {
        const start = performance.now();
        window.opened = Date.parse('2027-01-02T20:00Z');
        Date.now = () => Math.round(window.opened + performance.now() - start);
      });
      await page.addInitScript(recordBlog);
      expect(await scriptsOf(page, `${url}/${entry}`)).not.toMatch(FROM_THE_KIT);
      if (entry === 'talks') await page.click('a[href="/blog"]');
      await page.waitForSelector('#event');
      await page.waitForTimeout(200);
      expect(await page.evaluate(() => [...window.painted])).toEqual(texts);
      if (entry === 'blog') expect(await page.evaluate(() => window.shifted)).toBe(0);

      // The post's date in Los Angeles is now 14 days ago, and in Tokyo 13.
      await page.evaluate(() => {
        window.opened = Date.parse('2027-01-06T08:01Z');
        document.dispatchEvent(new Event('visibilitychange'));
      });
      await textOf(page, '.age').toBe(later);
      await page.close();
    }
  }

  // Next renders a page that is not found in the browser, where React runs no script.
  const page = await newPage();
  await page.goto(`${url}/blog/withdrawn`, { waitUntil: 'networkidle' });
  expect(page.problems.splice(0).join()).toMatch(/^(Failed to load resource.*404 \(Not Found\))?$/);
  await page.click('a[href="/talks"]');
  await textOf(page, '#starts').toBe('Dec 25, 2026, 3:00 AM');
}

async function expectLanguagesToSwitch(url) {
  const page = await newPage();
  await page.goto(`${url}/en`, { waitUntil: 'networkidle', timeout: 120_000 });
  await textOf(page, '#renews').toBe('Your plan renews on March 2, 2027.');
  await textOf(page, '#seats').toBe('1,200 seats since Mar 12, 2023');
  await page.click('a[href="/de"]');
  await textOf(page, '#renews:visible').toBe('Ihr Tarif wird am 2. März 2027 verlängert.');
  await textOf(page, '#seats:visible').toBe('1.200 Plätze seit 12.03.2023');
  await textOf(page, '#age:visible').toMatch(/^vor \d+ Jahren$/);
}

describe('examples/next', () => {
  const cwd = 'examples/next';
  const next = 'node_modules/next/dist/bin/next';
  const run = (args, env) =>
    execFileSync(process.execPath, args, {
      cwd,
      env: { ...process.env, ...env },
      encoding: 'utf8',
      stdio: 'pipe',
    });
  beforeAll(() => void run(['setup.js'], { NODE_ENV: 'development' }), 300_000);

  test.each(['1', '0'])(
    'builds and hydrates with CACHE_COMPONENTS=%s',
    { timeout: 300_000 },
    async (flag) => {
      const env = { CACHE_COMPONENTS: flag, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
      expect(/Partial Prerender/.test(run([next, 'build'], env))).toBe(flag === '1');
      const { url, stop } = await startServer([next, 'start', '--hostname', '127.0.0.1'], {
        cwd,
        env,
      });
      onTestFinished(stop);

      const html = await (await fetch(url)).text();
      expect(html).toMatch(/Releases since (<!-- -->)?Q1 2023/);
      expect(html).toMatch(/class="age"[^>]*>March 12, 2023</);

      const page = await newPage();
      await page.goto(url);
      await textOf(page, '.local').toBe('Mar 12, 2023, 11:05 JST');
      await textOf(page, '.age').toMatch(/^\d+ years ago$/);

      expect(await htmlFor(page, `${url}/personal`)).toContain('>Mar 12, 2023, 11:05 JST<');
      await page.goto(`${url}/personal`, { waitUntil: 'networkidle' });
      await textOf(page, '.age').toMatch(/^\d+ years ago$/);

      // The prerendered page is right for the viewer while its bundles are held back.
      const unhydrated = await newPage();
      await unhydrated.route('**/*.js', () => {});
      await unhydrated.goto(url, { waitUntil: 'commit' });
      await textOf(unhydrated, '#latest').toBe('November 4, 2024 at 4:22 AM');
      expect(await unhydrated.isVisible('.local >> nth=0')).toBe(false);
      await unhydrated.goto(`${url}/de`, { waitUntil: 'commit' });
      await textOf(unhydrated, '#renews').toBe('Ihr Tarif wird am 2. März 2027 verlängert.');

      const archive = await (await fetch(`${url}/archive`)).text();
      expect(archive).toContain('<title>Releases since Q1 2023</title>');
      expect(archive).toContain('>Oct 15, 2023, 17:40 BST<');
      expect(await scriptsOf(await newPage(), url)).toMatch(FROM_THE_KIT);
      expect(await scriptsOf(await newPage(), `${url}/archive`)).not.toMatch(FROM_THE_KIT);

      await expectStaticPageInViewersZone(url);
      if (flag === '0') await expectBlogToStayTrue(url);
      await expectLanguagesToSwitch(url);

      // A first visit, with no cookie.
      const recipes = await newPage();
      await recipes.goto(`${url}/recipes`);
      await textOf(recipes, '#serverClock li:last-child time').toMatch(/^9:/);
      await textOf(recipes, '#offer b').toBe('02');
    },
  );

  test('in development, switching language logs nothing', { timeout: 300_000 }, async () => {
    const env = { NEXT_TELEMETRY_DISABLED: '1' };
    const { url, stop } = await startServer([next, 'dev', '--hostname', '127.0.0.1'], { cwd, env });
    onTestFinished(stop);
    await fetch(`${url}/de`);
    await expectLanguagesToSwitch(url);
  });
});
