// What a visitor sets in a control must reach the kit as it is, and outlast a reload and the toolbar.
import { expect, test } from 'vitest';
import { printEdits } from '../../.storybook/controls-param.ts';
import { withStorybook } from './built.js';

const visit = withStorybook();
const textOf = (locator) => expect.poll(() => locator.first().innerText());

/** A Docs page adds its own ids between the two ends of a control's id. */
const control = (scope, name) => scope.locator(`[id^=control-][id$="-${name}"]`);
const setter = (scope, name) => scope.locator(`[id^=set-][id$="-${name}"]`);

const untilSaved = (page, lastEdit) =>
  expect.poll(() => new URL(page.url()).searchParams.get('controls')).toContain(lastEdit);

async function reloadWhenSaved(page, lastEdit) {
  await untilSaved(page, lastEdit);
  await page.reload();
}

test('the kit gets the text that was typed, and the control keeps it', async () => {
  const page = await visit();
  await page.openUi('components-formatteddatetime--default');
  const value = control(page, 'value');
  for (const text of ['2026-02-30T07:30:00Z', '2026-02-35T07:30:00.000Z', '_NaN_', '_text_']) {
    await value.fill(text);
    await textOf(page.story.getByRole('alert')).toContain(`"${text}" is not a date`);
  }
  await value.fill('2026-02-28T07:30:00Z');
  await textOf(page.story.locator('.sample')).toMatch(/^Feb 28, 2026, 2:30\sAM$/);
  await page.getByRole('tab', { name: 'Code' }).click();
  await textOf(page.locator('pre.prismjs')).toContain('value="2026-02-28T07:30:00Z"');
  await page.getByRole('tab', { name: 'Controls' }).click();
  expect(await value.inputValue()).toBe('2026-02-28T07:30:00Z');
});

test('a reload and a new tab keep every control, until they are reset', async () => {
  const page = await visit();
  await page.openUi('components-formatteddatetime--from-a-database');
  const shown = textOf(page.story.locator('.sample'));
  await control(page, 'value').fill('2026-03-08T07:30');
  await setter(page, 'format').click();
  await control(page, 'format').fill('%F ~ %R & #1+%Z;é');
  await control(page, 'inputTimeZone').selectOption({ index: 0 });
  await control(page, 'timeZone').selectOption('Asia/Tokyo');
  await reloadWhenSaved(page, 'Tokyo');
  // With the story's own inputTimeZone of UTC, it would be 16:30.
  await shown.toBe('2026-03-08 ~ 07:30 & #1+JST;é');
  await expect.poll(() => control(page, 'format').inputValue()).toBe('%F ~ %R & #1+%Z;é');

  await control(page, 'value').fill('20260308');
  await control(page, 'format').fill('%F');
  await reloadWhenSaved(page, '~22~25F~22');
  await shown.toBe('2026-03-08');

  const opening = page.context().waitForEvent('page');
  await page.getByRole('button', { name: 'Open in isolation mode' }).click();
  await textOf((await opening).locator('.sample')).toBe('2026-03-08');
  await (await opening).close();

  await page.getByRole('button', { name: 'Reset controls' }).click();
  await shown.toMatch(/^Nov 3, 2025, 2:22\sPM$/);
  await expect.poll(() => page.url()).not.toContain('controls=');
});

test('a link sets only what the controls could, and digits in its args stay text', async () => {
  const page = await visit();
  const id = 'components-formatteddate--default';
  const edits = new Map([[id, { as: 'h1', className: 'from-the-link', format: '%F' }]]);
  await page.openStory(id, `controls=${printEdits(edits)}`);
  await textOf(page.locator('.sample time:not([class])')).toBe('2025-11-03');

  await page.openStory(id, 'args=value:20260308&controls=~5B~5B~2');
  await textOf(page.locator('.sample')).toBe('Mar 8, 2026');
});

test('a Docs page keeps its controls and its place when the toolbar changes', async () => {
  const page = await visit();
  await page.openUi('components-formatteddate--docs');
  await control(page.story, 'value').fill('2026-03-08T17:00:00Z');
  await setter(page.story, 'format').click();
  await control(page.story, 'format').fill('%A %H:%M');
  const shown = textOf(page.story.locator('.sample'));
  await shown.toBe('Sunday 13:00');

  const heading = await page.story.locator('#pattern').elementHandle();
  await heading.scrollIntoViewIfNeeded();
  const { y } = await heading.boundingBox();
  await page.choose('Locale', 'German');
  await page.choose('Time zone', 'Asia/Tokyo');
  await shown.toBe('Montag 02:00');
  await textOf(page.story.locator('pre.prismjs').last()).toContain('timeZone="Asia/Tokyo"');
  // An element that had been mounted again would have no box.
  expect((await heading.boundingBox()).y).toBeCloseTo(y, -1);

  await untilSaved(page, '~25M');
  const opening = page.context().waitForEvent('page');
  await page.story.getByRole('link', { name: 'Open canvas in new tab' }).click();
  await textOf((await opening).locator('.sample')).toBe('Montag 02:00');
  expect((await opening).url()).toContain('Asia--Tokyo');

  await reloadWhenSaved(page, '~25M');
  await shown.toBe('Montag 02:00');
  await expect.poll(() => control(page.story, 'value').inputValue()).toBe('2026-03-08T17:00:00Z');
});

test('on the Docs page, the slider of Through Time moves its story and its code', async () => {
  const page = await visit();
  await page.openStory('components-relativetime--docs');
  const story = page.locator('#anchor--components-relativetime--through-time');
  // The stops after 5 minutes ago are 59 minutes and 1 hour.
  await story.getByRole('slider').press('ArrowLeft');
  await textOf(story.getByTestId('result')).toBe('59 minutes ago');
  await page.keyboard.press('ArrowLeft');
  await textOf(story.getByTestId('result')).toBe('1 hour ago');
  await textOf(story.locator('pre.prismjs')).toContain('value="2025-11-03T18:27:18.000Z"');
});

test("each of DateProvider's controls changes its first story", async () => {
  const page = await visit();
  await page.clock.setFixedTime(new Date('2025-11-03T20:00Z'));
  await page.openStory('components-dateprovider--docs');
  const [shown, code] = [textOf(page.locator('.sample')), textOf(page.locator('pre.prismjs'))];
  await control(page, 'fallback').fill('Soon');
  await shown.toContain('null: Soon');

  // The order was placed at 19:22 UTC, and two hours after the device's time is 22:00.
  await setter(page, 'clockOffset').click();
  await control(page, 'clockOffset').fill('7200000');
  await shown.toContain('2 hours ago');
  await textOf(page.locator('.note')).toContain('added to your device’s clock');
  await code.toContain('clockOffset={7200000}');
  await code.not.toContain('now=');

  await setter(page, 'now').click();
  await control(page, 'now').fill('2025-11-06T19:00:00Z');
  await shown.toContain('3 days ago');

  await control(page, 'weekStartsOn').selectOption('1');
  await shown.toContain('Sunday: 1');
  await page.getByRole('radio', { name: 'DMY' }).check();
  await control(page, 'inputTimeZone').selectOption('UTC');
  await setter(page, 'hour12').click();
  await shown.toContain('Dec 11, 2025, 04:00');
  await control(page, 'epochUnit').selectOption('milliseconds');
  await shown.toContain('Jan 21, 1970');
});

test('at 390 px the controls are on the screen, and the Code tab has the example', async () => {
  const page = await visit({ viewport: { width: 390, height: 800 } });
  await page.openUi('components-relativetime--narrow');
  await textOf(page.story.locator('time')).toBe('5m ago');
  await page.getByRole('button', { name: 'Open addon panel' }).click();
  await control(page, 'value').waitFor();
  const rightEdges = await page
    .locator('.docblock-argstable :is(textarea, select, input, button)')
    .evaluateAll((inputs) => inputs.map((input) => input.getBoundingClientRect().right));
  expect(rightEdges.length).toBeGreaterThan(20);
  expect(Math.max(...rightEdges)).toBeLessThanOrEqual(390);

  await page.getByRole('tab', { name: 'Code' }).click();
  await textOf(page.locator('pre.prismjs')).toMatch(
    /^import [^]*<RelativeTime [^>]*width="narrow"/,
  );
});
