import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const BUNDLES = [
  ['react-dateline', '{ DateProvider, FormattedDate }', 20],
  ['react-dateline', '{ DateProvider, FormattedDate, RelativeTime, Ordinal }', 24.5],
  ['react-dateline', '{ DateProvider, useFormatter }', 29],
  ['react-dateline', '*', 36],
  ['react-dateline/core', '{ strftime }'],
  ['react-intl', '{ IntlProvider, FormattedDate, FormattedRelativeTime }'],
  ['use-intl', '{ IntlProvider, useFormatter }'],
  ['react-timeago', '{ default }'],
];

console.log('\n| Import | min+gzip | Target |\n| --- | --- | --- |');
for (const [entry, names, target] of BUNDLES) {
  const { outputFiles } = await build({
    stdin: { contents: `export ${names} from '${entry}'`, resolveDir: import.meta.dirname },
    ...{ bundle: true, minify: true, format: 'esm', external: ['react'], write: false },
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
  const verdict = target ? `${target} kB ${size <= target ? 'met' : 'MISSED'}` : '';
  console.log(`| \`${names}\` from ${entry} | ${size.toFixed(1)} kB | ${verdict} |`);
}
