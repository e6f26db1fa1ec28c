// Playwright drives only its own build of WebKit. This gives WebKitGTK, over WebDriver, the small
// part of Playwright's interface that the tests use.
import { spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, vi } from 'vitest';
import { findProgram, freePort } from '../support/browser.js';

function createPage(send, locale) {
  const events = new EventEmitter();
  const evaluate = (work, argument) =>
    send('/execute/sync', { script: `return (${work})(arguments[0])`, args: [argument ?? null] });
  const all = (selector) => `document.querySelectorAll(${JSON.stringify(selector)})`;

  // WebDriver shows no console, so the fixture collects its errors in the page.
  const collect = async () => {
    const problems = await evaluate(() => window.problems?.splice(0) ?? []);
    for (const message of problems) events.emit('pageerror', { message });
  };
  const collecting = setInterval(() => collect().catch(() => {}), 200);

  return {
    evaluate,
    on: (name, listener) => events.on(name, listener),
    goto: (url) =>
      send('/url', { url: `${url}${url.includes('?') ? '&' : '?'}webdriver=${locale}` }),
    getAttribute: (selector, name) =>
      evaluate(`(name) => ${all(selector)}[0].getAttribute(name)`, name),
    innerText: (selector) => evaluate(`() => ${all(selector)}[0].innerText`),
    locator: (selector) => ({
      count: () => evaluate(`() => ${all(selector)}.length`),
      first: () => ({ textContent: () => evaluate(`() => ${all(selector)}[0]?.textContent`) }),
    }),
    async $(selector) {
      const element = await evaluate(`() => ${all(selector)}[0]`);
      return { evaluate: (work) => evaluate(work, element) };
    },
    waitForFunction: (work) =>
      expect.poll(() => evaluate(`() => !!(${work})()`), { timeout: 20_000 }).toBe(true),
    waitForTimeout: sleep,
    async close() {
      clearInterval(collecting);
      await collect();
      await send('/url', { url: 'about:blank' });
    },
  };
}

export async function launchWebKit({ timezoneId, locale }) {
  const port = await freePort();
  const program = findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver']);
  // In a group of its own, so that its display and browser end with it.
  const driver = spawn(
    'xvfb-run',
    ['--auto-servernum', `--server-num=${port}`, program, '--host=127.0.0.1', `--port=${port}`],
    {
      env: { ...process.env, TZ: timezoneId },
      detached: true,
      stdio: 'ignore',
    },
  );

  async function request(path, body, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  async function startSession() {
    await vi.waitFor(() => request('/status', undefined, 'GET'), { timeout: 30_000 });
    return request('/session', { capabilities: {} });
  }
  const { sessionId } = await startSession().catch((error) => {
    process.kill(-driver.pid);
    throw error;
  });
  // The driver hangs if a command arrives while another is under way.
  let last = Promise.resolve();
  const send = (path, body, method) => {
    const next = () => request(`/session/${sessionId}${path}`, body, method);
    return (last = last.then(next, next));
  };

  return {
    newContext() {
      const page = createPage(send, locale);
      return { newPage: () => page, close: page.close };
    },
    async close() {
      await send('', undefined, 'DELETE').finally(() => process.kill(-driver.pid));
    },
  };
}
