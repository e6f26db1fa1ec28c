import { describe, expect, test } from 'vitest';
import { withFixture } from './fixture/index.js';
import { textOf, withBrowser } from './harness.js';

const newPage = withBrowser();

/** Runs in the page: notes when each text of the hook appears, and when its button is disabled. */
function recordHook() {
  const button = document.getElementById('hook');
  window.changes = [];
  new MutationObserver(() =>
    window.changes.push({ at: Date.now(), text: button.textContent, ended: button.disabled }),
  ).observe(button, { subtree: true, childList: true, characterData: true, attributes: true });
}

describe.each([19, 18])('on React %d', (version) => {
  const address = withFixture(version);

  /** Opens a page that was made so long ago, and gives it with that time. */
  async function visit(name, age, beforeBundle = () => {}) {
    const page = await newPage();
    const now = Date.now() - age;
    await page.goto(address(`${name}?hold&now=${now}`), { waitUntil: 'commit' });
    await page.waitForSelector('main [id]');
    const fromServer = await page.$('main time, #streamed');
    await page.evaluate(beforeBundle);
    await page.evaluate(() => window.loadBundle());
    await page.waitForFunction(() => window.isHydrated);
    return { page, now, isKept: () => fromServer.evaluate((node) => node.isConnected) };
  }

  test.each([
    [0, '2 minutes ago'],
    [300_000, '7 minutes ago'],
  ])('a tooltip that formats its dateTime stays up, %d ms on', async (age, text) => {
    const { page, isKept } = await visit('tooltip', age);
    await textOf(page, '#tooltip').toBe(text);
    await page.waitForTimeout(300);
    expect(await page.innerText('#tooltip')).toBe(text);
    if (!age) expect(await isKept()).toBe(true);
  });

  test('a lazy tooltip keeps its HTML, and its title then follows the viewer', async () => {
    const { page, isKept } = await visit('lazyTooltip', 0);
    const inUtc = await page.getAttribute('#lazy', 'title');
    await page.waitForFunction(() => window.releaseLateCode);
    await page.waitForTimeout(600);
    expect([await isKept(), await page.innerText('#lazy')]).toEqual([true, '2 hours ago']);
    await page.evaluate(() => window.releaseLateCode());
    await expect.poll(() => page.getAttribute('#lazy', 'title')).not.toBe(inUtc);
    expect(await isKept()).toBe(true);
  });

  test('useCountdown keeps time around streamed children, which still arrive', async () => {
    const { page, now } = await visit('countdownLayout', 0, recordHook);
    await page.waitForSelector('#hook:disabled');
    expect(await page.innerText('#component')).toBe('0:00');
    await textOf(page, '#streamed').toBe('Here');
    await expect.poll(() => page.locator('#loading').count()).toBe(0);

    const changes = await page.evaluate(() => window.changes);
    expect(changes.slice(-3).map(({ text }) => text)).toEqual(['0:02', '0:01', '0:00']);
    for (const { at, text } of changes)
      expect(Math.ceil((now + 8000 - at) / 1000)).toBeGreaterThanOrEqual(+text.slice(2) - 1);
  });

  test('in a hidden tab, a countdown does not tick but still ends', async () => {
    const { page } = await visit('hiddenCountdown', 0, recordHook);
    await page.evaluate(() => {
      Object.defineProperty(document, 'visibilityState', { value: 'hidden' });
      document.dispatchEvent(new Event('visibilitychange'));
    });
    await page.waitForTimeout(200);
    await page.evaluate(() => (window.changes.length = 0));
    await page.waitForSelector('#hook:disabled');
    expect(await page.evaluate(() => window.changes)).toMatchObject([
      { text: '0:00', ended: true },
    ]);
  });

  test("in a shadow root, a hook waits for a boundary's code", async () => {
    const { page, isKept } = await visit('hookAbove', 0, () => {
      window.container = document.getElementById('root');
      const host = document.body.appendChild(document.createElement('div'));
      host.attachShadow({ mode: 'open' }).append(window.container);
    });
    await page.waitForFunction(() => window.releaseLateCode);
    await page.waitForTimeout(300);
    await page.evaluate(() => window.releaseLateCode());
    await textOf(page, '#parent').toBe('03:00');
    expect(await isKept()).toBe(true);
  });
});
