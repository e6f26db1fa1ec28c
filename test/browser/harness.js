import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { chromiumOptions, findProgram } from '../support/browser.js';
import { launchWebKit } from './webkit.js';

/** The usual viewer. The servers are in Los Angeles, in English. */
const VIEWER = { timezoneId: 'Asia/Tokyo', locale: 'de-DE' };
const { BROWSER = 'chromium' } = process.env;
const isFirefox = BROWSER === 'firefox';

async function launch(viewer) {
  if (BROWSER === 'webkit') return launchWebKit(viewer);
  if (!isFirefox) return (await import('playwright')).chromium.launch(chromiumOptions());
  // Only this older Playwright drives a stock Firefox.
  return (await import('playwright-core-firefox')).firefox.launch({
    channel: 'moz-firefox',
    executablePath: findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']),
    env: { ...process.env, TZ: viewer.timezoneId },
    firefoxUserPrefs: { 'intl.accept_languages': viewer.locale },
  });
}

/** Gives a function that opens a new page. A test fails if its page logs an error or a warning that `page.harmless` does not match. */
export function withBrowser(timezoneId = VIEWER.timezoneId) {
  const viewer = { ...VIEWER, timezoneId };
  let browser;
  beforeAll(async () => {
    browser = await launch(viewer);
  });
  afterAll(() => browser?.close());

  return async function newPage(options) {
    const context = await browser.newContext(isFirefox ? {} : { ...viewer, ...options });
    const page = await context.newPage();
    page.problems = [];
    page.on('pageerror', (error) => page.problems.push(error.message));
    page.on(
      'console',
      (message) => /error|warn/.test(message.type()) && page.problems.push(message.text()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(page.problems.filter((problem) => !page.harmless?.test(problem))).toEqual([]);
    });
    return page;
  };
}

/** Starts a Node program that prints its address, and gives that and a way to stop it. */
export async function startServer(args, { cwd, env } = {}) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, NODE_ENV: 'development', TZ: 'America/Los_Angeles', PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (data) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(data);
      if (address) resolve(address[0]);
    });
    child.on('exit', (code) => reject(new Error(`${args[0]} ended with ${code}`)));
  });
  return { url, stop: () => child.kill() && once(child, 'exit') };
}

/** Waits until the first element that matches has some text. */
export function textOf(page, selector) {
  return expect.poll(() => page.locator(selector).first().textContent(), { timeout: 10_000 });
}
