// What depends on each engine's own Intl data.
import { test } from 'vitest';
import { checkAbbreviations } from '../oracle/abbreviations.js';
import { withFixture } from './fixture/index.js';
import { withBrowser } from './harness.js';

const newPage = withBrowser();
const address = withFixture(19);

/** Runs a function in a page that has the kit as `window.kit`. */
async function inPage(work, argument) {
  const page = await newPage();
  await page.goto(address('noProvider'));
  return page.evaluate(work, argument);
}

test("%Z is Ruby's in every zone and link, and never another zone's", () =>
  checkAbbreviations((samples) =>
    inPage(
      (samples) => samples.map(([timeZone, at]) => window.kit.strftime(at, '%Z', { timeZone })),
      samples,
    ),
  ));
