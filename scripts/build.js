// Builds the package into dist. Many npm scripts start with this, so it does nothing if dist is current.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import generateSource from './inline.js';
import { shrink } from './shrink.js';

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

/** Returns a hash of all that the build depends on. */
function hashInputs() {
  const root = new URL('../', import.meta.url);
  const sources = readdirSync(new URL('src', root), { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => `src/${file}`);
  const scripts = readdirSync(new URL('scripts', root))
    .filter((file) => file.endsWith('.js'))
    .map((file) => `scripts/${file}`);
  const hash = createHash('sha256');
  for (const file of [...sources, ...scripts, 'tsconfig.json', 'package-lock.json'].sort())
    hash.update(file).update(readFileSync(new URL(file, root)));
  return hash.digest('hex');
}

generateSource();
const stamp = new URL('.build-hash', dist);
const inputs = hashInputs();
if (existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs) process.exit();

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
shrink(dist);
writeFileSync(stamp, inputs);
