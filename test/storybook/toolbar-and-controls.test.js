import { expect, test } from 'vitest';
import { withStorybook } from './built.js';

const visit = withStorybook();
const textOf = (locator) => expect.poll(() => locator.first().innerText());

test('the toolbar keeps its choices through a reload, and shows them', async () => {
  const page = await visit();
  await page.openUi('components-formatteddatetime--default');
  await page.choose('Time zone', 'Asia/Tokyo');
  await page.choose('12 or 24 hours', '24 hours');
  await page.waitForURL(/hours:24h/);
  await page.reload();
  await textOf(page.story.locator('time')).toBe('Nov 4, 2025, 04:22');
  await textOf(page.getByRole('button', { name: /^Time zone/ })).toBe('Asia/Tokyo');
  await textOf(page.getByRole('button', { name: /^12 or 24 hours/ })).toBe('24 hours');
});

test('a link with hours:24 still works', async () => {
  const page = await visit();
  await page.openStory('components-formattedtime--default', 'globals=hours:24');
  await textOf(page.locator('time')).toBe('14:22');
});

test('the running clock goes on from the frozen present', async () => {
  const page = await visit();
  await page.openUi('components-elapsedtime--default');
  await textOf(page.story.locator('time')).toBe('3 minutes, 25 seconds');
  await page.choose('Clock', 'Running');
  await textOf(page.story.locator('time')).toMatch(/^3 minutes, (2[6-9]|3\d) seconds$/);
});

test('a running clock is not set back by a change of zone', async () => {
  const page = await visit();
  const start = Date.parse('2026-12-24T12:00Z');
  await page.clock.setFixedTime(start);
  await page.openUi('in-an-app-live-feed--live-feed');
  const newest = page.story.locator('.feed time').first();
  await textOf(newest).toBe('4 seconds ago');
  await page.clock.setFixedTime(start + 14_000);
  await textOf(newest).toBe('18 seconds ago');
  await page.story.getByRole('button', { name: 'Deploy now' }).click();
  await page.choose('Time zone', 'Europe/Paris');
  // 2:27 PM in New York is 8:27 PM in Paris.
  await expect.poll(() => newest.getAttribute('title')).toMatch(/8:27\sPM/);
  expect(await newest.innerText()).toBe('now');
});

test("a story's code follows its controls and the toolbar", async () => {
  const page = await visit();
  await page.openUi('components-elapsedtime--wording');
  await page.locator('#control-start').fill('2025-11-01');
  await page.getByRole('tab', { name: 'Code' }).click();
  const code = textOf(page.locator('pre.prismjs'));
  await code.toContain('<ElapsedTime start="2025-11-01" wording={distance} />');
  await page.choose('Locale', 'French');
  await code.toContain("import { fr } from 'date-fns/locale/fr';");
});

test('no story starts with an empty control for its value', async () => {
  const page = await visit();
  await page.openUi('components-relativetime--default');
  await expect.poll(() => page.locator('#control-value').inputValue()).toMatch(/^2025-11-03/);
  // Storybook would turn such text into a Date on its way to the control.
  const args = await page.story.locator('body').evaluate(async () => {
    const stories = await window.__STORYBOOK_PREVIEW__.extract();
    return JSON.stringify(Object.values(stories).map(({ args }) => args));
  });
  expect(args).toContain('2025-11-03T14:22:18');
  expect(args).not.toMatch(/T\d\d:\d\d:\d\d(\.\d+)?Z/);

  await page.locator('#control-value').fill('2025-11-03T17:00:00Z');
  await textOf(page.story.locator('time')).toBe('2 hours ago');
  await page.locator('#control-value').blur();
  await expect
    .poll(() => page.locator('#control-value').inputValue())
    .toMatch(/^2025-11-03T17:00:00/);
});

test('a bad value shows its message until it is mended, and digits are milliseconds', async () => {
  const page = await visit();
  await page.openUi('components-formattedduration--default');
  await page.locator('#control-value').fill('soon');
  await textOf(page.story.getByRole('alert')).toContain('"soon" is not a duration');
  await page.locator('#control-value').fill('90000');
  await textOf(page.story.locator('.sample')).toBe('1 minute, 30 seconds');

  const seconds = page.getByRole('checkbox', { name: 'second', exact: true });
  await seconds.check();
  await textOf(page.story.locator('.sample')).toBe('90 seconds');
  await seconds.uncheck();
  await textOf(page.story.locator('.sample')).toBe('1 minute, 30 seconds');
  await page.locator('#control-steps').selectOption('latency');
  await textOf(page.story.locator('.sample')).toBe('1m 30s');
});

test('the slider of Through Time moves the value', async () => {
  const page = await visit();
  await page.openStory('components-relativetime--through-time', 'globals=clock:running');
  await page.getByRole('slider').fill('9');
  await textOf(page.getByTestId('result')).toBe('yesterday');
});

test('no test runs for a visitor', async () => {
  const page = await visit();
  await page.openStory('components-ordinal--default', 'args=value:3');
  await textOf(page.locator('.sample')).toBe('3rd');
  await page.openStory('recipes--orders');
  await page.waitForTimeout(500);
  expect(await page.getByLabel('language').inputValue()).toBe('en-US');
  expect(await page.locator('.csv').count()).toBe(0);
});

test('a search finds a page for each word that people look for', async () => {
  const page = await visit();
  await page.openUi('introduction--docs');
  const pagesByWord = {
    timezone: 'Recipes',
    strftime: 'strftime patterns',
    birthday: 'Recipes',
    rails: 'Rails formats',
    locale: 'Locales and i18n',
    datepicker: 'Datepickers and inputs',
    i18n: 'Locales and i18n',
  };
  for (const [word, found] of Object.entries(pagesByWord)) {
    await page.locator('#storybook-explorer-searchfield').fill(word);
    await textOf(page.getByRole('option')).toContain(found);
  }
  await page.getByRole('option').first().click();
  await textOf(page.story.locator('.sbdocs h1')).toBe('Locales and i18n');
});

test('the introduction leads to the manual, whose pages link to each other', async () => {
  const page = await visit();
  await page.openUi('introduction--docs');
  await page.story.getByRole('link', { name: 'the manual' }).click();
  await page.getByRole('link', { name: 'Performance' }).first().click();
  await textOf(page.locator('h1')).toBe('Performance');
});
