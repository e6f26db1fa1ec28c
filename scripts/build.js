import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import bundleInlineScripts from './inline.js';

const dist = new URL('../dist/', import.meta.url);
const tsc = (...args) =>
  execFileSync(
    process.execPath,
    [createRequire(import.meta.url).resolve('typescript/bin/tsc'), ...args],
    {
      cwd: new URL('..', import.meta.url),
      stdio: 'inherit',
    },
  );

bundleInlineScripts();
// tsc leaves the output of files that no longer exist, and npm would pack it.
rmSync(dist, { recursive: true, force: true });
tsc();
// For Jest and React Native. Node and bundlers take the ES modules by require too, and so get one copy.
tsc(
  '--module',
  'commonjs',
  '--moduleResolution',
  'bundler',
  '--verbatimModuleSyntax',
  'false',
  '--outDir',
  'dist/cjs',
);
writeFileSync(new URL('cjs/package.json', dist), '{ "type": "commonjs" }\n');

// The package has the browser's side of pre-paint only as the text of the two scripts.
for (const folder of ['pre-paint/browser', 'cjs/pre-paint/browser'])
  rmSync(new URL(folder, dist), { recursive: true });
