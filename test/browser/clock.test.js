import { expect, test } from 'vitest';
import { withFixture } from './fixture/index.js';
import { textOf, withBrowser } from './harness.js';

const newPage = withBrowser();
const address = withFixture(19);

/** Ten minutes before midnight in New York, the display zone. In the viewer's Tokyo it is afternoon. */
const NOW = Date.parse('2013-11-04T04:50Z');

/** Runs in the page: counts the timers that are pending. */
function countTimers() {
  const { setTimeout, setInterval, clearTimeout } = window;
  const pending = (window.pendingTimers = new Set());
  const track = (id) => (pending.add(id), id);
  window.setTimeout = (callback, delay) => {
    const id = track(setTimeout(() => (pending.delete(id), callback()), delay));
    return id;
  };
  window.setInterval = (...args) => track(setInterval(...args));
  window.clearTimeout = window.clearInterval = (id) => (pending.delete(id), clearTimeout(id));
}

async function openRows() {
  const page = await newPage();
  await page.clock.install({ time: NOW - 60_000 });
  await page.clock.pauseAt(NOW);
  await page.addInitScript(countTimers);
  await page.goto(address(`rows?now=${NOW}`));
  const timers = () => page.evaluate(() => window.pendingTimers.size);
  await expect.poll(timers, { timeout: 20_000 }).toBe(1);
  return { page, timers };
}

// A headless page is never hidden, so it is told that it is.
const setVisibility = (page, value) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'visibilityState', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, value);

test('2,000 rows hold one timer, a tick renders only those that changed, and none is left', async () => {
  const { page, timers } = await openRows();
  await page.evaluate(() => (window.rendered = []));
  await page.clock.runFor(60_000);
  await textOf(page, '#row-0').toBe('1 minute ago');
  expect(await page.evaluate(() => window.rendered)).toEqual(['0', '1', '2']);
  expect(await timers()).toBe(1);
  await page.evaluate(() => window.root.unmount());
  expect(await timers()).toBe(0);
});

test('no timer runs while the tab is hidden, and the text is right at once on return', async () => {
  const { page, timers } = await openRows();
  await setVisibility(page, 'hidden');
  expect(await timers()).toBe(0);
  await page.clock.runFor(3 * 3_600_000);
  await textOf(page, '#row-0').toBe('now');
  // The page's clock is paused, so no timer can be what brings this about.
  await setVisibility(page, 'visible');
  await textOf(page, '#row-0').toBe('3 hours ago');
});

test('a row added between ticks is not in the future', async () => {
  const { page } = await openRows();
  await page.clock.runFor(59_000);
  await page.dispatchEvent('button', 'click');
  await textOf(page, '#added').toBe('now');
});

test('"yesterday" turns over at midnight in the display zone', async () => {
  const { page } = await openRows();
  await page.clock.runFor(599_000);
  await textOf(page, '#row-0').toBe('9 minutes ago');
  await textOf(page, '#day').toBe('today');
  await page.clock.runFor(1000);
  await textOf(page, '#day').toBe('yesterday');
});

test('updates survive a page translator', async () => {
  const { page } = await openRows();
  await page.$eval('#row-0', (time) => (time.innerHTML = '<font><font>jetzt</font></font>'));
  await page.clock.runFor(60_000);
  await textOf(page, '#row-0').toBe('1 minute ago');
  await page.clock.runFor(60_000);
  await textOf(page, '#row-0').toBe('2 minutes ago');
});

test('on a real clock, beside other live text, a countdown shows each second once and then rests', async () => {
  const page = await newPage();
  await page.addInitScript(countTimers);
  await page.goto(address(`timers?now=${Date.now()}`));
  await page.waitForFunction(() => window.setEnd);
  const { seen, late } = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const end = Date.now() + 5600;
        const seen = {};
        new MutationObserver((records) => {
          for (const { target } of records) (seen[target.parentNode.id] ??= []).push(target.data);
          if (seen.countdown?.at(-1) === 'Ended') resolve({ seen, late: Date.now() - end });
        }).observe(document.body, { characterData: true, subtree: true });
        window.setEnd(end);
      }),
  );
  expect(seen.countdown).toEqual(['0:06', '0:05', '0:04', '0:03', '0:02', '0:01', 'Ended']);
  expect(late).toBeGreaterThanOrEqual(0);
  expect(seen.finished).toBeUndefined();

  await page.evaluate(() => window.setHasOthers(false));
  await expect.poll(() => page.evaluate(() => window.pendingTimers.size)).toBe(0);
});

test('a countdown ends on the millisecond, and is right at once when its tab comes back', async () => {
  const page = await newPage();
  await page.clock.install({ time: NOW - 60_000 });
  await page.clock.pauseAt(NOW);
  await page.goto(address(`timers?now=${NOW}`));
  await expect.poll(() => page.evaluate(() => !!window.setEnd), { timeout: 20_000 }).toBe(true);
  await setVisibility(page, 'hidden');
  await page.clock.runFor(598_500);
  await textOf(page, '#countdown').toBe('10:00');
  await setVisibility(page, 'visible');
  await textOf(page, '#countdown').toBe('0:02');
  await page.clock.runFor(1499);
  await textOf(page, '#countdown').toBe('0:01');
  await page.clock.runFor(1);
  await textOf(page, '#countdown').toBe('Ended');
});
