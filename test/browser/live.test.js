// The live script beside the formatter, each with the engine's own Intl, under a policy that needs the nonce.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buildSync } from 'esbuild';
import { createFormatter } from 'react-dateline/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compareWithFormatter, createLivePage, FORMATS } from '../support/live-page.js';
import { withBrowser } from './harness.js';

const LOCALES = ['en-US', 'en-GB', 'de', 'fr', 'es', 'ru', 'ja', 'ko', 'hi', 'ar-EG', 'fa'];

const [{ text: kit }] = buildSync({
  stdin: { contents: `export * from 'react-dateline/core'`, resolveDir: '.' },
  ...{ bundle: true, globalName: 'kit', write: false },
}).outputFiles;

const server = createServer((request, response) => {
  const seed = parseInt(request.url.slice(1));
  const { html, given } = createLivePage(seed, 300, LOCALES);
  response.writeHead(200, {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy': `default-src 'none'; img-src data:; script-src 'nonce-n'`,
  });
  // Not from the driver, since WebKit's would set its own timeout on the fake clock.
  response.end(`<!doctype html><link rel="icon" href="data:,"><body>${html}<script nonce="n">${kit}
    onload = () => window.wrong = (${compareWithFormatter})(${JSON.stringify(given)}, window, kit)</script>`);
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close());

/** The server prints patterns and bare months, and its ICU may spell them otherwise than the engine's. */
function isServersSpelling({ at, method, value, options, shown }, timeZone) {
  if (!method || (value.length > 7 && options.format !== 'due' && options.preset !== 'chat'))
    return false;
  return shown === createFormatter({ formats: FORMATS, now: at, timeZone })[method](value, options);
}

describe.each(['America/New_York', 'Asia/Kathmandu', 'Pacific/Kiritimati'])('in %s', (zone) => {
  const newPage = withBrowser(zone);

  test("the page is the formatter's text as the clock runs", async () => {
    const page = await newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/${zone.length}`);
    const offset = await page.evaluate(() => -new Date(2026, 0).getTimezoneOffset());
    expect(offset).toBe({ America: -300, Asia: 345, Pacific: 840 }[zone.split('/')[0]]);
    const wrong = await page.evaluate(() => window.wrong);
    expect(wrong.filter((row) => !isServersSpelling(row, zone)).slice(0, 5)).toEqual([]);
  });
});
