// Opens the pages of a guide's app, and reads what they show.
import { expect } from 'vitest';
import { textIn } from './guide-files.js';

/** The guides leave the number of years to the day on which they are read. */
const linesOf = (text) =>
  text
    .trim()
    .replace(/\d+ years ago/, 'some years ago')
    .split('\n');

/** Returns a function that opens an address in a new page. */
export function opener(newPage) {
  return async function open(url, { withBundles = true } = {}) {
    const page = await newPage();
    // Chromium asks for an icon, and the guides' apps have none.
    page.harmless = /404 \(Not Found\)/;
    if (!withBundles) await page.route('**/*.js', () => {});
    await page.goto(url, { waitUntil: withBundles ? 'networkidle' : 'commit' });
    return page;
  };
}

export async function expectToShow(page, guide, count = 3) {
  await expect
    .poll(async () => linesOf(await page.locator('ul').innerText()).slice(0, count))
    .toEqual(linesOf(textIn(guide)).slice(0, count));
}

/** A page whose value needs `looseValues`, which these tests' `keepOnly` leaves out. */
export const LOOSE_PAGE = `import { FormattedDate } from 'react-dateline';
  export default function Page() {
    return <p><FormattedDate value="November 3, 2013" fallback="left out" /></p>;
  }`;
export const looseTextAt = async (url) =>
  /<p>(?:<time.*?>)?([^<]+)/.exec(await (await fetch(`${url}/loose`)).text())[1];
