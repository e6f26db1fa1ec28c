// What only a real page shows: a translator at work, and the order in which text is drawn.
import { expect, test } from 'vitest';
import { readPage } from '../docs/manual.js';
import { withFixture } from './fixture/index.js';
import { textOf, withBrowser } from './harness.js';

const newPage = withBrowser();
const address = withFixture(19);

/** Replaces the fallback's text as a page translator does, and then lets the value arrive. */
async function translateAndLoad(name) {
  const page = await newPage();
  await page.goto(address(name));
  await page.waitForFunction(() => window.load);
  await page.evaluate(() => {
    const text = document
      .createTreeWalker(document.getElementById('due'), NodeFilter.SHOW_TEXT)
      .lastChild();
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Keins' }));
    window.load();
  });
  return page;
}

test('a bare text fallback that was translated takes the page down', async () => {
  const page = await translateAndLoad('bareFallback');
  await expect.poll(() => page.problems.join()).toContain('removeChild');
  await page.waitForTimeout(300);
  page.problems.length = 0;
});

test('with fallbackAs it does not', async () => {
  await textOf(await translateAndLoad('heldFallback'), '#due').toBe('Due Nov 3, 2013');
});

test('after an Arabic name, "5 minutes ago" is drawn whole only once it is isolated', async () => {
  const page = await newPage();
  await page.goto(address('afterArabic'));
  const drawnOrder = () =>
    page.evaluate(() => {
      const [name, time] = document.getElementById('byline').childNodes;
      const left = (node, offset) => {
        const range = new Range();
        range.setStart(node, offset);
        range.setEnd(node, offset + 1);
        return range.getBoundingClientRect().left;
      };
      const parts = {
        NAME: left(name, 0),
        5: left(time.firstChild, 0),
        minutes: left(time.firstChild, 2),
      };
      return Object.keys(parts)
        .sort((a, b) => parts[a] - parts[b])
        .join(' ');
    });
  expect(await drawnOrder()).toBe('5 NAME minutes');
  await page.$eval('time', (time) => time.setAttribute('dir', 'auto'));
  expect(await drawnOrder()).toBe('NAME 5 minutes');
  await page.$eval('time', (time) => time.removeAttribute('dir'));
  await page.addStyleTag({
    content: /```css\n([^]+?)```/.exec(readPage('docs/concepts/languages.md'))[1],
  });
  expect(await drawnOrder()).toBe('NAME 5 minutes');
});
