import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { keepOnly } from 'react-dateline/build';
import { BUNDLES } from './bundles.js';

const OTHERS = [
  {
    entry: 'react-dateline/mini',
    names: '{ DateProvider, FormattedDate, RelativeTime, useFormatter, relativeMethod, PrePaint }',
  },
  { names: '{ DateProvider, useFormatter, FormattedDate, RelativeTime, PrePaint }' },
  {
    names: '{ DateProvider, useFormatter, FormattedDate, RelativeTime, PrePaint }',
    parts: ['relative'],
  },
  { names: '{ DateProvider, useFormatter }' },
  { names: '{ DateProvider, useFormatter }', parts: [] },
  { names: '{ DateProvider, FormattedDate }' },
  { names: '{ monthNames, weekdayNames }' },
  { names: '*' },
  { entry: 'react-dateline/core', names: '{ strftime }' },
  { entry: 'react-intl', names: '{ IntlProvider, useIntl, FormattedDate, FormattedRelativeTime }' },
  { entry: 'use-intl', names: '{ IntlProvider, useFormatter }' },
  { entry: 'react-timeago', names: '{ default }' },
  {
    entry: 'dayjs',
    names: '{ default }',
    plugins: ['relativeTime', 'localizedFormat', 'utc', 'timezone'],
  },
];

console.log('\n| Import | min+gzip |\n| --- | --- |');
for (const { entry = 'react-dateline', names, parts, plugins = [] } of [...BUNDLES, ...OTHERS]) {
  const contents = [
    `export ${names} from '${entry}'`,
    ...plugins.map((name) => `export { default as ${name} } from '${entry}/plugin/${name}'`),
  ].join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    define: parts && keepOnly(parts),
    ...{ bundle: true, minify: true, format: 'esm', external: ['react'], write: false },
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
  const label = [`\`${names}\` from ${entry}`, ...plugins, parts && `keepOnly([${parts}])`];
  console.log(`| ${label.filter(Boolean).join(', ')} | ${size.toFixed(2)} kB |`);
}
