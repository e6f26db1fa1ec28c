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
const IDLE_ROUNDS = Number(process.env.IDLE_ROUNDS ?? 3);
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
// For a viewer in another zone, the time runs until the last row has the viewer's title.
const client = await bundle(
  'client.js',
  'browser',
  `import { hydrateRoot } from 'react-dom/client';
  window.hydrate = (props) => new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    const last = document.querySelector('li:last-child > *');
    const fromServer = last.title;
    port1.onmessage = () => {
      if (props.serverZone === 'UTC' && last.title === fromServer) port2.postMessage(0);
      else resolve(performance.now() - start);
    };
    const start = performance.now();
    const page = <Page {...props} onHydrated={() => port2.postMessage(0)} />;
    hydrateRoot(document.querySelector('div'), page, { onRecoverableError() {} });
  });`,
);

const browser = await chromium.launch(chromiumOptions());

async function measure(sideProps, isIdleMeasured) {
  const page = await browser.newPage({ timezoneId: ZONE });
  const props = { ...sideProps, now: Date.now() };
  // Hidden, so that layout, which is the same for all, is left out.
  await page.setContent(`<div hidden>${render(props)}</div>`);
  await page.addScriptTag({ path: client });
  const hydration = await page.evaluate((props) => window.hydrate(props), props);

  if (!isIdleMeasured) return page.close().then(() => ({ hydration }));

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

const SIDES = {
  ours: { side: 'ours', serverZone: ZONE },
  untitled: { side: 'untitled', serverZone: ZONE },
  elsewhere: { side: 'ours', serverZone: 'UTC' },
  'react-timeago': { side: 'react-timeago' },
  'react-time-ago': { side: 'react-time-ago' },
};
const runs = Object.fromEntries(Object.keys(SIDES).map((name) => [name, []]));
for (let round = 0; round < 15; round++) {
  for (const name in runs)
    runs[name].push(
      await measure(SIDES[name], round < IDLE_ROUNDS && !/elsewhere|untitled/.test(name)),
    );
}
await browser.close();
rmSync(folder, { recursive: true });

function compare(work, key, ours, peer) {
  const middle = (name) => median(runs[name].flatMap((run) => run[key] ?? []));
  report(work, middle(ours), peer, middle(peer));
}
compare('Hydrating 5,000 live rows, zone known', 'hydration', 'ours', 'react-timeago');
compare('The same, titleFormat={null}', 'hydration', 'untitled', 'react-timeago');
compare('The same, viewer in another zone', 'hydration', 'elsewhere', 'react-timeago');
compare('Hydrating 5,000 live rows, zone known', 'hydration', 'ours', 'react-time-ago');
for (const peer of IDLE_ROUNDS ? ['react-timeago', 'react-time-ago'] : []) {
  compare(`Their script time in ${IDLE_SECONDS} idle seconds`, 'idle', 'ours', peer);
}
