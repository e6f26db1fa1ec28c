import { describe, expect, test } from 'vitest';
import { withFixture } from './fixture/index.js';
import { textOf, withBrowser } from './harness.js';

const newPage = withBrowser();

describe.each([19, 19.2, 18])('on React %d', (version) => {
  const address = withFixture(version);

  async function visit(path, isReady) {
    const page = await newPage();
    await page.goto(address(path), { waitUntil: 'commit' });
    await page.waitForFunction(isReady);
    return page;
  }

  /** The text of each element that can be seen, with any that a style sheet adds. */
  const visibleTexts = (page) =>
    page.$$eval('time', (times) =>
      Object.fromEntries(
        times
          .filter((time) => getComputedStyle(time).visibility === 'visible')
          .map((time) => [
            time.id,
            time.textContent + getComputedStyle(time, '::after').content.replace(/^none$|"/g, ''),
          ]),
      ),
    );

  test.each([
    ['at once', () => document.getElementById('sameTitle')],
    ['after the script has given up', () => window.painted?.nested],
  ])(
    "with a bundle that comes %s, sibling PrePaints and an app's elements end right",
    async (when, isReady) => {
      // The HTML is from a cache, and nine months old.
      const page = await visit(`elements?hold&now=${Date.now() - 285 * 86_400_000}`, isReady);
      if (when !== 'at once') {
        expect(await visibleTexts(page)).toMatchObject({
          first: '18:00 UTC',
          second: '18:00 UTC',
          edited: '18:00 UTC (edited)',
          trailed: '18:00 UTC!',
          nested: '18:00 UTC',
        });
      }
      await page.evaluate(() => window.loadBundle());
      await expect
        .poll(() => visibleTexts(page), { timeout: 10_000 })
        .toEqual({
          first: '03:00',
          second: '03:00',
          edited: '03:00 (edited)',
          trailed: '03:00!',
          nested: '03:00',
          cached: '9 months ago',
          titled: '10:00 AM',
          sameTitle: '10:00 AM',
        });
      await expect.poll(() => page.getAttribute('#sameTitle', 'title')).toBe('December 24 AM');
      expect(await page.getAttribute('#titled', 'title')).toBe('December 24, 2026');
      expect(await page.locator('[data-dateline], [data-dateline-zone], time[style]').count()).toBe(
        0,
      );
    },
  );

  test("a hook above a lazy boundary keeps its HTML, and does not hold up the app's transition", async () => {
    const page = await visit('aboveLazy', () => window.isHydrated && window.releaseLateCode);
    const fromServer = await page.$('#streamed');
    await page.waitForTimeout(200);
    await page.evaluate(() => window.openTab());
    await textOf(page, '#tab').toBe('two');
    await page.evaluate(() => window.releaseLateCode());
    await textOf(page, '#parent').toBe('03:00');
    expect(await fromServer.evaluate((node) => node.isConnected)).toBe(true);
  });

  test('under Trusted Types, a render above PrePaint does nothing', async () => {
    const page = await visit('rerendered', () => window.rerender);
    await page.evaluate(() => (window.requireTrustedTypes(), window.rerender()));
    await textOf(page, '#time[data-count="1"]').toBe('3:00 AM');
  });

  test.runIf(version > 18)('a boundary that waits for its style sheet keeps its HTML', async () => {
    const page = await visit(
      'aboveStyled',
      () => window.isHydrated && document.getElementById('streamed'),
    );
    const fromServer = await page.$('#streamed');
    await textOf(page, '#parent').toBe('03:00');
    expect(await fromServer.isVisible()).toBe(true);
  });

  test.runIf(version === 19)('a hook does not wait for ever for a stream', async () => {
    const page = await visit('aboveEndless', () => window.isHydrated);
    expect(await page.innerText('#parent')).toBe('18:00');
    await expect.poll(() => page.innerText('#parent'), { timeout: 20_000 }).toBe('03:00');
  });

  test.runIf(version === 19)('a tick of useRelativeTime starts no view transition', async () => {
    const page = await visit('underViewTransition', () => window.start);
    await page.evaluate(() => {
      const real = document.startViewTransition.bind(document);
      window.transitions = 0;
      document.startViewTransition = (...args) => (window.transitions++, real(...args));
      window.start();
    });
    await textOf(page, '#ticking').toMatch(/^[2-9] seconds ago$/);
    expect(await page.evaluate(() => window.transitions)).toBe(0);
  });
});
