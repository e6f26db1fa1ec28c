import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { createElement } from 'react';
import { PrePaint } from 'react-dateline';
import { createStaticComponents } from 'react-dateline/static';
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

test('an app that does not import the names and zones bundles none of them', async () => {
  expect(await bundled('{ listTimeZones }')).toContain('reference/time-zones.js');
  expect(await bundled('{ DateProvider, FormattedDate, useFormatter }')).not.toMatch(
    /reference|current-names/,
  );
});

test('railsFormats comes without the zone names', async () => {
  expect(await bundled('{ railsFormats }', 'react-dateline/rails')).not.toMatch(/time-zone|locale/);
});

test('an app that does not import PrePaint bundles none of it', async () => {
  expect(await bundled('{ PrePaint }')).toContain('pre-paint/server/script.generated.js');
  expect(
    await bundled('{ DateProvider, FormattedDate, RelativeTime, useFormatter }'),
  ).not.toContain('pre-paint');
});

test.each([
  ["PrePaint's script", PrePaint, 2300],
  ['The static one', createStaticComponents({}, { prePaint: true }).PrePaint, 2300],
  ['The live one', createStaticComponents({}, { live: true }).PrePaint, 7100],
])('%s is within its size', (name, Component, limit) => {
  const script = /<script>(.+)<\/script>/s.exec(renderToString(createElement(Component)))[1];
  console.log(`${name}: ${gzipSync(script).length} bytes gzipped`);
  expect(gzipSync(script).length).toBeLessThanOrEqual(limit);
  // Either would end the element early, or keep it from ending.
  expect(script).not.toMatch(/<\/script|<!--/i);
});

test('static components send under 0.5 kB of client code', async () => {
  const { outputFiles } = await build({
    entryPoints: ['dist/pre-paint/server/inline-script.js'],
    ...{ bundle: true, minify: true, format: 'esm', external: ['react'], write: false },
  });
  console.log(`Their client code: ${gzipSync(outputFiles[0].contents).length} bytes gzipped`);
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(500);
});

test('the static entry loads, and renders its script, under the react-server condition', () => {
  const program = `
    import { createStaticComponents } from 'react-dateline/static';
    const [{ type, props }] = createStaticComponents({}, { live: true }).PrePaint({}).props.children;
    console.log(type(props).type);`;
  const args = ['--conditions=react-server', '--input-type=module', '--eval', program];
  expect(execFileSync(process.execPath, args, { encoding: 'utf8' }).trim()).toBe('script');
});

test('static components bring no client file', async () => {
  const files = await bundled('*', 'react-dateline/static');
  expect(files).toContain('markup/element.js');
  expect(files).not.toMatch(/dist\/(react|components)\//);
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

const OPTIONAL =
  /strftime\/(compile|directives)|compile-custom|relative\/wording|read-loosely|layouts|intl\/region|full\//;

test('mini bundles no feature or method until it is imported', async () => {
  const usual =
    'DateProvider, FormattedDate, RelativeTime, useFormatter, createFormatter, PrePaint';
  const files = await bundled(`{ ${usual} }`, 'react-dateline/mini');
  expect(files).not.toMatch(OPTIONAL);
  expect(files).not.toMatch(/core\/(range|duration|ordinal)\/|\/calendar|parts/);
  const others = 'CalendarTime, FormattedDateRange, ElapsedTime, Countdown, Ordinal, useNow';
  expect(await bundled(`{ ${others}, useDateSettings }`, 'react-dateline/mini')).not.toMatch(
    /strftime\/(compile|directives)|relative\/wording|read-loosely|features\/|full\//,
  );
  expect(await bundled('{ patterns }', 'react-dateline/mini')).toMatch(OPTIONAL);
});

test('a feature or a method is in no client file, so a Server Component can use it', () => {
  const files = readdirSync('dist/core', { recursive: true }).filter((file) =>
    file.endsWith('.js'),
  );
  expect(files.filter((file) => /^(features|methods)/.test(file)).length).toBeGreaterThan(10);
  expect(
    files.filter((file) => readFileSync(`dist/core/${file}`, 'utf8').includes('use client')),
  ).toEqual([]);
});

test('an app pays for the tables of Windows and of missing languages only if it imports their users', async () => {
  const RARE = /zone\/windows|missing-languages|days-from-today/g;
  expect(
    (await bundled('{ windowsTimeZone, useDateSettings, useDaysFromToday }')).match(RARE),
  ).toHaveLength(4);
  expect(await bundled('{ DateProvider, FormattedDate, RelativeTime, useFormatter }')).not.toMatch(
    RARE,
  );
});
