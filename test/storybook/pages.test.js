import { describe, expect, test } from 'vitest';
import { PAGES, withStorybook } from './built.js';

const visit = withStorybook();
const textOf = (locator) => expect.poll(() => locator.first().innerText());

async function open(id, options) {
  const page = await visit(options);
  await page.openStory(id);
  return page;
}

describe('the playground', () => {
  test.each([
    ['%Y-%m-%d %i', '%i is not a directive, so it is printed as it is. Did you mean %M?'],
    ['%S.%f', 'Did you mean %6N?'],
    ['%J', 'Did you mean %j?'],
  ])('says what is wrong with %s', async (pattern, message) => {
    const page = await open('explore-playground--playground');
    await page.getByLabel('Pattern').fill(pattern);
    await textOf(page.getByLabel('Result')).toContain(message);
  });

  test('inserts a directive at the caret', async () => {
    const page = await open('explore-playground--playground');
    await page.getByLabel('Add %p').first().click();
    expect(await page.getByLabel('Pattern').inputValue()).toMatch(/%Z%p$/);
    await page.getByLabel('Pattern').fill('[]');
    await page.keyboard.press('ArrowLeft');
    await page.getByLabel('Add %Y', { exact: true }).click();
    await page.getByLabel('Add %m', { exact: true }).click();
    await textOf(page.getByLabel('Result')).toBe('[202511]');
  });

  test.each([1280, 390])('at %i px, keeps the pattern in view and in focus', async (width) => {
    const page = await open('explore-playground--playground', { viewport: { width, height: 700 } });
    const pattern = page.getByLabel('Pattern');
    await pattern.fill('');
    await page.getByLabel('Add %a', { exact: true }).click();
    await page.keyboard.type(', ');
    await page.getByLabel('Add %-d').press('Enter');
    await page.keyboard.type(' ');
    expect(await pattern.inputValue()).toBe('%a, %-d ');
    // The flags are at the end of the page, and the page must have stayed there.
    for (const part of [pattern, page.getByLabel('Result'), page.getByLabel('Add %-d')]) {
      const { y, height } = await part.boundingBox();
      expect(y).toBeGreaterThanOrEqual(0);
      expect(y + height).toBeLessThanOrEqual(700);
    }
  });

  test.each([
    ['1762197738', 'epochUnit', 'seconds', 'Monday 3 November 2025, 14:22 EST'],
    ['03/04/2025', 'inputDateOrder', 'DMY', 'Thursday 3 April 2025'],
  ])('can read the sample %s, with %s', async (sample, setting, choice, text) => {
    const page = await open('explore-playground--playground');
    await page.getByRole('button', { name: sample }).click();
    await page.getByRole('combobox', { name: setting }).selectOption(choice);
    await textOf(page.getByLabel('Result')).toContain(text);
    await textOf(page.locator('figure pre')).toContain(`${setting}="${choice}"`);
  });
});

test('the preset editor adds, moves and flags steps, and keeps them through Back', async () => {
  const page = await open('explore-preset-editor--preset-editor');
  const limits = () =>
    page.getByLabel(/matches within/).evaluateAll((menus) => menus.map(({ value }) => value));
  await page.getByRole('button', { name: 'Add a step' }).click();
  expect(await limits()).toEqual(['1 minute', '7 days', 'the same year', '1 year', 'any time']);
  expect(await page.getByText('can never match').count()).toBe(0);

  await page.getByLabel('Move step 1 down').press('Enter');
  await page.keyboard.press('Enter');
  const moved = ['7 days', 'the same year', '1 minute', '1 year', 'any time'];
  expect(await limits()).toEqual(moved);
  expect(await page.getByText('can never match').allInnerTexts()).toEqual([
    expect.stringMatching(/^Step 3/),
  ]);

  await page.openStory('recipes--age');
  await page.goBack();
  await expect.poll(limits).toEqual(moved);
});

test('the preset editor shows both directions, undoes changes, and explains a bad locale', async () => {
  const page = await open('explore-preset-editor--preset-editor');
  // 20 hours before and after 2:27 PM are yesterday and tomorrow.
  const row = () =>
    page
      .getByRole('row', { name: /^20 hours/ })
      .getByRole('cell')
      .allInnerTexts();
  await page.getByLabel('Step 1 matches within').selectOption('any time');
  await page.getByLabel('Text of step 1').fill('Yesterday');
  expect(await row()).toEqual(['Yesterday', 'Yesterday']);
  expect(await page.getByText('can never match').count()).toBe(3);

  await page.getByLabel('Direction of step 1').selectOption('past');
  expect(await row()).toEqual(['Yesterday', 'in 20h']);
  expect(await page.getByText('can never match').count()).toBe(0);
  await page.getByLabel('Step 1 matches within').selectOption('2 days');
  await textOf(page.locator('figure pre')).toContain(
    "{ within: { days: 2 }, direction: 'past', text: 'Yesterday' }",
  );

  await page.getByRole('button', { name: 'activity' }).click();
  expect(await row()).toEqual(['20 hours ago', 'in 20 hours']);
  await page.getByLabel('Remove step 1').click();
  await page.getByRole('button', { name: 'Undo' }).press('Enter');
  await page.keyboard.press('Enter');
  expect(await row()).toEqual(['Yesterday', 'in 20h']);

  await page.getByRole('button', { name: 'activity' }).click();
  for (const [locale, message, text] of [
    ['de-', /^"de-" is not a locale tag/, '20 hours ago'],
    ['english', /^This browser has no language "english"/, '20 hours ago'],
    ['de_DE', /^$/, 'vor 20 Stunden'],
  ]) {
    await page.getByLabel('Locale').fill(locale);
    await textOf(page.locator('.problem')).toMatch(message);
    expect((await row())[0]).toBe(text);
  }
});

test("the code of Named formats has Rails' formats, and that of Live feed the chosen preset", async () => {
  const page = await visit();
  await page.openStory('explore-named-formats--named-formats', 'globals=preset:rails');
  const code = textOf(page.getByRole('figure', { name: 'example.tsx' }));
  await code.toContain("import { railsFormats } from 'react-dateline/rails';");
  await code.toContain('formats={railsFormats}');

  await page.openStory('in-an-app-live-feed--live-feed');
  await page.getByRole('button', { name: 'compact' }).click();
  await code.toContain("formats={{ relative: { default: 'compact' } }}");
});

test("date-fns' wording calls a past day past in Arabic, and says what it ignores", async () => {
  const page = await visit();
  await page.openStory('components-calendartime--date-fns-wording', 'globals=locale:ar-EG');
  // These are the words for "Thursday" and "past".
  await textOf(page.locator('time')).toContain('الخميس الماضي');
  await textOf(page.locator('.note')).toContain('Hours and Region');
});

test('a tooltip closes on Escape, opens alone, and covers no other row', async () => {
  const page = await open('in-an-app-keyboard-tooltip--keyboard-tooltip');
  const [times, tooltips] = [page.locator('.exact-time'), page.locator('.exact-time-tooltip')];
  await times.nth(0).hover();
  await textOf(tooltips).toContain('October 12');
  await page.keyboard.press('Escape');
  await expect.poll(() => tooltips.count()).toBe(0);

  await times.nth(2).focus();
  await textOf(tooltips).toContain('November 3');
  await times.nth(1).hover();
  await expect
    .poll(() => tooltips.allInnerTexts())
    .toEqual([expect.stringContaining('November 2')]);
  const [next, tooltip] = [await times.nth(2).boundingBox(), await tooltips.boundingBox()];
  expect(tooltip.x).toBeGreaterThanOrEqual(Math.floor(next.x + next.width));
});

test('a tooltip opens on a tap', async () => {
  const page = await open('in-an-app-keyboard-tooltip--keyboard-tooltip', { hasTouch: true });
  await page.locator('.exact-time').first().tap();
  await textOf(page.locator('.exact-time-tooltip')).toContain('October 12');
});

test('a link in a recipe leaves Storybook in place', async () => {
  const page = await visit();
  await page.openUi('recipes--permalink');
  await page.story.getByRole('link', { name: '5m' }).click();
  await page.waitForTimeout(500);
  expect(page.url()).toContain('path=/story/recipes--permalink');
  await textOf(page.story.getByTestId('result')).toContain('5m');
});

test('code has colours', async () => {
  const page = await open('recipes--age');
  const colours = await page
    .locator('pre .token')
    .evaluateAll((tokens) => tokens.map((token) => getComputedStyle(token).color));
  expect(new Set(colours).size).toBeGreaterThan(3);
});

test('at 390 px no page scrolls sideways, and the gallery breaks no word', async () => {
  const page = await visit({ viewport: { width: 390, height: 800 } });
  const tooWide = [];
  for (const { id } of PAGES.filter(
    ({ id }) => !/^components-/.test(id) || id.endsWith('--docs'),
  )) {
    await page.openStory(id);
    if (/^components-/.test(id)) await page.locator('pre.prismjs').first().waitFor();
    if (await page.evaluate(() => document.documentElement.scrollWidth > 390)) tooWide.push(id);
  }
  expect(tooWide).toEqual([]);

  await page.openStory('explore-named-formats--named-formats', 'globals=preset:rails');
  const brokenWords = await page.locator('table').evaluateAll((tables) =>
    tables.flatMap((table) => {
      const walker = document.createTreeWalker(table, NodeFilter.SHOW_TEXT);
      const broken = [];
      while (walker.nextNode()) {
        for (const { 0: word, index } of walker.currentNode.data.matchAll(/\w+/g)) {
          const range = new Range();
          range.setStart(walker.currentNode, index);
          range.setEnd(walker.currentNode, index + word.length);
          if (range.getClientRects().length > 1) broken.push(word);
        }
      }
      return broken;
    }),
  );
  expect(brokenWords).toEqual([]);
});
