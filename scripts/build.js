import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';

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

// As a function, the script of <PrePaint> would be rewritten by each app's compiler.
const { SCRIPT } = await import(new URL('hydration/pre-paint/script.js', dist));
const script = JSON.stringify(
  transformSync(SCRIPT, { minify: true, target: 'es2020' }).code.trim(),
);
writeFileSync(new URL('hydration/pre-paint/script.js', dist), `export const SCRIPT = ${script};\n`);
writeFileSync(new URL('cjs/hydration/pre-paint/script.js', dist), `exports.SCRIPT = ${script};\n`);
