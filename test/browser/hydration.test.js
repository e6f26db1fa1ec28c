import { describe, expect, test } from 'vitest';
import { withFixture } from './fixture/index.js';
import { textOf, withBrowser } from './harness.js';

const newPage = withBrowser();

describe.each([19, 18])('on React %d', (version) => {
  const address = withFixture(version);

  async function visit(name) {
    const html = await (await fetch(address(name))).text();
    expect(html).toContain(`data-react="${version}"`);
    const page = await newPage();
    await page.goto(address(name));
    return { page, html };
  }

  test('a real mismatch is noticed by these tests', async () => {
    const { page } = await visit('mismatch');
    await textOf(page, '#side').toBe('browser');
    await expect.poll(() => page.problems.join()).toMatch(/hydrat/i);
    await page.waitForTimeout(300);
    page.problems.length = 0;
  });

  test("in another zone and language, minutes later, all text ends as the browser's", async () => {
    const { page, html } = await visit('auto');
    expect(html).toContain('>2 minutes ago<');
    expect(html).toContain('title="Nov 3, 2013, 7:22 PM"');
    await textOf(page, '#relative').toBe('vor 7 Minuten');
    await textOf(page, '#dateTime').toBe('04.11.2013, 04:22');
    await textOf(page, '#birthday').toBe('03.11.2013');
    await textOf(page, '#calendar').toBe('04.11.2013');
    await textOf(page, '#range').toBe('04:22 – 05:00');
    await textOf(page, '#duration').toBe('2 Stunden');
    await textOf(page, '#ordinal').toBe('2.');
    await textOf(page, '#bare').toBe('04:22');
    expect(await page.getAttribute('#titled', 'title')).toBe('04.11.2013, 04:22');
  });

  test('with no provider', async () => {
    const { page, html } = await visit('noProvider');
    expect(html).toContain('>Nov 3, 2013, 7:22 PM<');
    await textOf(page, '#relative').toBe('7 minutes ago');
    await textOf(page, '#dateTime').toBe('Nov 4, 2013, 4:22 AM');
  });

  test('where server and browser print one format differently', async () => {
    const { page, html } = await visit('otherIcu');
    expect(html).toContain('title="2013-11-03 at 19:22"');
    await textOf(page, '#dateTime').toBe('2013-11-03, 19:22');
    expect(await page.getAttribute('#titled', 'title')).toBe('2013-11-03, 19:22');
  });

  test('hooks match with ssr.now', async () => {
    const { page, html } = await visit('hooks');
    expect(html).toContain('7:22 PM, 2 minutes ago');
    await textOf(page, '#hooks').toBe('04:22, vor 7 Minuten');
  });

  test('in a language that the browser may lack, the settings stay those of the language', async () => {
    const { page, html } = await visit('icelandic');
    expect(html).toContain('>3. nóvember 2013<');
    await textOf(page, '#time').toBe('04:22');
    // In CLDR, Iceland has a 24-hour clock, starts its week on Sunday and puts the day first.
    await textOf(page, '#settings').toBe('is-IS false 0 DMY');
    const month = await page.evaluate(() => new Date(0).toLocaleString('is', { month: 'long' }));
    await textOf(page, '#birthday').toBe(
      month === 'janúar' ? '3. nóvember 2013' : 'November 3, 2013',
    );
  });

  test('a boundary that hydrates late keeps its server HTML meanwhile, then ends right', async () => {
    const { page } = await visit('late');
    const fromServer = await page.$('#late');
    await textOf(page, '#early[data-renders="2"]').toBe('2013-11-04 04:22');
    await page.waitForFunction(() => window.releaseLateCode);
    await page.waitForTimeout(200);
    expect(await page.locator('#loading').count()).toBe(0);
    expect(await page.innerText('#late')).toBe('2013-11-03 19:22');

    await page.evaluate(() => window.releaseLateCode());
    await textOf(page, '#late').toBe('2013-11-04 04:22');
    expect(await fromServer.evaluate((node) => node.isConnected)).toBe(true);
  });
});
