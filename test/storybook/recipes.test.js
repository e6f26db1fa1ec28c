// What only a real browser can show of the recipes: the toolbar, the keyboard and the layout.
import { expect, test } from 'vitest';
import { withStorybook } from './built.js';

const visit = withStorybook();
const textOf = (locator) => expect.poll(() => locator.innerText());
const WIDTHS = [1280, 390];

test('the date picker keeps its day when the toolbar changes the zone', async () => {
  const page = await visit();
  await page.openUi('recipes--user-settings');
  await page.story.getByRole('button', { name: '20 November' }).click();
  await page.getByRole('button', { name: /^Time zone/ }).click();
  await page.getByRole('option', { name: /Los.Angeles/ }).click();
  // The next meeting is at 14:27 in New York.
  await textOf(page.story.locator('.rows')).toContain('11:27');
  await textOf(page.story.locator('.rdp-selected')).toBe('20');
  await textOf(page.story.locator('.rdp-footer')).toMatch(/^Thursday/);
});

test('in Arabic the date picker runs from right to left, and so do its arrow keys', async () => {
  const page = await visit();
  await page.openStory('recipes--user-settings', 'globals=locale:ar-EG');
  const [day, next] = [19, 20].map((each) => page.locator(`[data-day="2025-11-${each}"]`));
  expect((await next.boundingBox()).x).toBeLessThan((await day.boundingBox()).x);
  await day.click();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
  await expect.poll(() => next.getAttribute('aria-selected')).toBe('true');
});

test('the zone menu has room for its longest city', async () => {
  const page = await visit();
  await page.openStory('recipes--user-settings');
  const menu = page.getByRole('combobox', { name: 'zone' });
  await menu.selectOption('America/Los_Angeles');
  // With no width of its own, a menu is as wide as its longest option.
  const needed = await menu.evaluate((select) => {
    select.style.width = 'max-content';
    const { offsetWidth } = select;
    select.style.width = '';
    return offsetWidth;
  });
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 900 });
    expect((await menu.boundingBox()).width).toBeGreaterThanOrEqual(needed);
  }
});

test('each chart has a caption, room above it, and ticks that are not cut off', async () => {
  const page = await visit();
  await page.openStory('recipes--time-axis');
  const charts = page.locator('figure.chart');
  expect(await charts.locator('figcaption').allInnerTexts()).toEqual([
    'Load in the last 24 hours',
    'Load in the last 3 days',
  ]);
  const ticksFit = (chart) => {
    const { left, right } = chart.getBoundingClientRect();
    const ticks = [...chart.querySelectorAll('text')].map((tick) => tick.getBoundingClientRect());
    return ticks.length > 0 && ticks.every((tick) => tick.left >= left && tick.right <= right);
  };
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 900 });
    for (const chart of await charts.all())
      await expect.poll(() => chart.evaluate(ticksFit)).toBe(true);
    // Recharts hides ticks that would overlap, which must not leave only the noons.
    expect(await charts.last().innerText()).toMatch(/Nov 1[^]*Nov 2[^]*Nov 3/);
    const [first, second] = [await charts.nth(0).boundingBox(), await charts.nth(1).boundingBox()];
    expect(second.y - (first.y + first.height)).toBeGreaterThanOrEqual(24);
  }
});

test('a bad pattern shows a message and the default, until it is mended', async () => {
  const page = await visit({ viewport: { width: 390, height: 800 } });
  await page.openStory('recipes--own-patterns');
  const field = page.getByLabel('Date pattern');
  const date = page.locator('.rows time').first();
  const message = page.getByRole('status').filter({ hasText: 'such as %d.%m.%Y' });
  for (const pattern of ['', 'dd.MM.yyyy']) {
    await field.fill(pattern);
    await textOf(date).toBe('Nov 3, 2025');
    expect(await message.isVisible()).toBe(true);
    await field.fill('%Y/%m/%d');
    await textOf(date).toBe('2025/11/03');
    expect(await message.count()).toBe(0);
  }
});
