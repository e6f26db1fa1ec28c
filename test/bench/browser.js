// Hydration time and idle script time of live rows in Chromium.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { chromiumOptions } from '../support/browser.js';
import { median, report } from './measure.js';
import { ZONE } from './values.js';

const IDLE_SECONDS = 15;
const folder = mkdtempSync(join(tmpdir(), 'dateline-bench-'));

async function bundle(name, platform, code) {
  const outfile = join(folder, name);
  await build({
    stdin: {
      contents: `import { Page } from './live-page.jsx'; ${code}`,
      loader: 'jsx',
      resolveDir: import.meta.dirname,
    },
    ...{ bundle: true, minify: true, jsx: 'automatic', platform, outfile },
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outfile;
}

const { render } = createRequire(import.meta.url)(
  await bundle(
    'server.cjs',
    'node',
    `import { renderToString } from 'react-dom/server';
    export const render = (props) => renderToString(<Page {...props} />);`,
  ),
);
// The message comes after the render that follows hydration, so that render is counted.
const client = await bundle(
  'client.js',
  'browser',
  `import { hydrateRoot } from 'react-dom/client';
  window.hydrate = (props) => new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now() - start);
    const start = performance.now();
    const page = <Page {...props} onHydrated={() => port2.postMessage(0)} />;
    hydrateRoot(document.querySelector('div'), page, { onRecoverableError() {} });
  });`,
);

const browser = await chromium.launch(chromiumOptions());

async function measure(side) {
  const page = await browser.newPage({ timezoneId: ZONE });
  const props = { side, now: Date.now() };
  // Hidden, so that layout, which is the same for all, is left out.
  await page.setContent(`<div hidden>${render(props)}</div>`);
  await page.addScriptTag({ path: client });
  const hydration = await page.evaluate((props) => window.hydrate(props), props);

  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const scriptTime = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'ScriptDuration',
    ).value * 1000;
  await page.waitForTimeout(1000);
  const before = await scriptTime();
  await page.waitForTimeout(IDLE_SECONDS * 1000);
  const idle = (await scriptTime()) - before;
  await page.close();
  return { hydration, idle };
}

const runs = { ours: [], 'react-timeago': [], 'react-time-ago': [] };
for (let round = 0; round < 3; round++) {
  for (const side in runs) runs[side].push(await measure(side));
}
await browser.close();
rmSync(folder, { recursive: true });

const middle = (side, key) => median(runs[side].map((run) => run[key]));
for (const [key, work] of [
  ['hydration', 'Hydrating 5,000 live rows'],
  ['idle', `Their script time in ${IDLE_SECONDS} idle seconds`],
]) {
  for (const peer of ['react-timeago', 'react-time-ago'])
    report(work, middle('ours', key), peer, middle(peer, key));
}
