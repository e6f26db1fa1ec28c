import { describe, expect, test } from 'vitest';
import { withFixture } from './fixture/index.js';
import { textOf, withBrowser } from './harness.js';

const newPage = withBrowser();

/** Every text that each element has shown in a frame, in order. */
async function painted(page) {
  await page.evaluate(
    () =>
      requestAnimationFrame(() => requestAnimationFrame(() => (window.isDrawn = true))) &&
      (window.isDrawn = false),
  );
  await page.waitForFunction(() => window.isDrawn);
  return page.evaluate(() => window.painted);
}

describe.each([19, 18])('on React %d', (version) => {
  const address = withFixture(version);

  async function visit(path, options) {
    const page = await newPage(options);
    await page.goto(address(path));
    return page;
  }

  describe.each([
    ['London', '18:00', '18:00, Nov 3, 2013'],
    ['Auto', '03:00', '03:00, Nov 4, 2013'],
  ])('under a component that uses the hooks, in %s', (zone, time, parent) => {
    test('a boundary that hydrates late keeps its HTML', async () => {
      const page = await visit(`lateIn${zone}`);
      await page.waitForFunction(() => window.releaseLateCode && window.isHydrated);
      await textOf(page, '#sibling').toBe(time);
      await page.waitForTimeout(200);
      expect(await page.innerText('#streamed')).toBe('18:00');
      expect(await page.locator('#loading').count()).toBe(0);

      const fromServer = await page.$('#streamed');
      await page.evaluate(() => window.releaseLateCode());
      await textOf(page, '#streamed').toBe(time);
      await textOf(page, '#parent').toBe(parent);
      expect(await fromServer.evaluate((node) => node.isConnected)).toBe(true);
    });

    test('streamed content appears', async () => {
      const page = await visit(`streamedIn${zone}`);
      await textOf(page, '#streamed').toBe(time);
      await textOf(page, '#parent').toBe(parent);
      await expect.poll(() => page.locator('#loading').count()).toBe(0);
    });
  });

  describe('PrePaint', () => {
    const BEFORE_HYDRATION = {
      intl: ['Dec 25, 2026, 3:00 AM'],
      streamed: ['Dec 25, 2026, 3:00 AM'],
      range: ['03:00 – 04:00'],
      elapsed: ['2 hours ago'],
      birthday: ['Dec 24, 2026'],
      fixed: ['19:00'],
      sameOffset: ['03:00'],
      words: [expect.stringMatching(/^(Today|Yesterday) at /)],
    };
    const held = () => visit(`prePaint?hold&now=${Date.now()}`);

    test("prints Intl formats in the viewer's zone, hides the rest, and never shows UTC", async () => {
      const page = await held();
      await page.waitForFunction(() => window.painted.streamed);
      const before = await page.evaluate(() => {
        const state = {
          painted: structuredClone(window.painted),
          titles: ['intl', 'pattern', 'birthday'].map((id) => document.getElementById(id).title),
          keepsItsSpace: document.getElementById('pattern').offsetWidth > 0,
        };
        window.loadBundle();
        return state;
      });
      expect(before).toEqual({
        painted: BEFORE_HYDRATION,
        titles: ['December 25, 2026 at 3:00 AM', '', 'December 24, 2026'],
        keepsItsSpace: true,
      });

      await expect
        .poll(() => page.locator('[data-dateline], main [style]').count(), { timeout: 10_000 })
        .toBe(0);
      const after = await painted(page);
      // On a busy machine the three seconds can run out first. That text names its zone.
      for (const id in after) after[id] = after[id].filter((text) => !text.endsWith(' UTC'));
      expect(after).toEqual({
        ...BEFORE_HYDRATION,
        pattern: ['03:00'],
        streamedPattern: ['03:00'],
        chip: ['@3:00 AM'],
      });
      expect(await page.getAttribute('#pattern', 'title')).toBe('2026-12-25 03:00');
    });

    test('after 3 seconds, hidden text appears with its zone, and still hydrates', async () => {
      const page = await held();
      await page.waitForFunction(() => window.painted.streamedPattern);
      expect(await painted(page)).toMatchObject({ pattern: ['18:00 UTC'], chip: ['@6:00 PM UTC'] });
      await page.evaluate(() => window.loadBundle());
      await textOf(page, '#pattern').toBe('03:00');
      await textOf(page, '#chip').toBe('@3:00 AM');
    });

    test.runIf(process.env.BROWSER === 'chromium')(
      "with JavaScript off, the server's text is visible",
      async () => {
        const page = await visit('prePaint?hold', { javaScriptEnabled: false });
        expect(await page.isVisible('#pattern')).toBe(true);
        expect(await page.innerText('#pattern')).toBe('18:00');
        expect(await page.innerText('#intl')).toBe('Dec 24, 2026, 6:00 PM');
      },
    );
  });
});
