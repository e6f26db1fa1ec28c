import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { createElement } from 'react';
import { PrePaint } from 'react-dateline';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

/** The files that have code in the bundle of an app that imports these names. */
async function bundled(names, entry = 'react-dateline') {
  const { metafile } = await build({
    stdin: { contents: `export ${names} from '${entry}'`, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    external: ['react'],
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return inputs
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .map(([file]) => file)
    .join('\n');
}

test('the root entry bundles nothing of Rails or date-fns', async () => {
  const files = await bundled('*');
  expect(files).toContain('strptime');
  expect(files).not.toMatch(/rails|date-fns/);
});

test('a component brings only what it uses', async () => {
  const files = await bundled('{ DateProvider, FormattedDate }');
  expect(files).toContain('formatted-date.js');
  expect(files).not.toMatch(/strptime|relative|duration|range|clock/);
});

test('railsFormats comes without the zone names', async () => {
  expect(await bundled('{ railsFormats }', 'react-dateline/rails')).not.toMatch(/time-zone|locale/);
});

test('an app that does not import PrePaint bundles none of it', async () => {
  expect(await bundled('{ PrePaint }')).toContain('pre-paint/script.js');
  expect(
    await bundled('{ DateProvider, FormattedDate, RelativeTime, useFormatter }'),
  ).not.toContain('pre-paint');
});

test("PrePaint's script is at most 1.5 kB gzipped", () => {
  const script = /<script>(.+)<\/script>/s.exec(renderToString(createElement(PrePaint)))[1];
  console.log(`PrePaint's script: ${gzipSync(script).length} bytes gzipped`);
  expect(gzipSync(script).length).toBeLessThanOrEqual(1500);
});

test('static components bring no client file', async () => {
  const files = await bundled('*', 'react-dateline/static');
  expect(files).toContain('markup/element.js');
  expect(files).not.toMatch(/dist\/(react|components|pre-paint)\//);
});

test('an app with no span and no useFormatter bundles nothing of spans', async () => {
  const SPANS = /span|countdown|elapsed/;
  expect(await bundled('{ useCountdown }')).toMatch(SPANS);
  expect(
    await bundled(
      '{ DateProvider, PrePaint, RelativeTime, useRelativeTime, FormattedDuration, FormattedDateRange }',
    ),
  ).not.toMatch(SPANS);
});

test("the root entry has nothing of Moment's, and that entry needs no other package", async () => {
  expect(await bundled('*')).not.toContain('moment');
  expect(await bundled('*', 'react-dateline/moment')).not.toContain('node_modules');
});
