// Installs the packed kit and the frameworks once, outside the checkout. Each test's app is a folder in there.
import { exec } from 'node:child_process';
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';

const PACKAGES = [
  'react@19 react-dom@19 zustand@5 typescript@~6.0 @types/react@19 @types/react-dom@19 @types/node@20',
  'vite@~8.4 @vitejs/plugin-react@6 next@~16.5 next-intl@4 astro@5 @astrojs/react@4',
  'react-router@7 @react-router/dev@7 @react-router/node@7 @react-router/serve@7 isbot@5',
  'webpack@5 terser-webpack-plugin@5 esbuild esbuild-loader@4 @rspack/core@2',
  'jest@30 jest-environment-jsdom@30 ts-jest@29.4',
  '@babel/core@7 @babel/preset-env@7 @babel/preset-react@7 @babel/preset-typescript@7',
];

async function install(cwd) {
  const npm = async (args) => (await promisify(exec)(`npm ${args}`, { cwd })).stdout.trim();
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  const packed = await npm(`pack --silent --ignore-scripts "${resolve('.')}"`);
  // One of Astro's dependencies asks for a newer Node, for a feature that is not used here. Astro also has
  // an older Vite of its own, and npm's search for peers that suit both never ends.
  const flags = '--no-audit --no-fund --prefer-offline --engine-strict=false --legacy-peer-deps';
  await npm(`install ${flags} ./${packed.split('\n').at(-1)} ${PACKAGES.join(' ')}`);
}

/**
 * The tests of `examples` need none of this, so they run during the install. The others wait in tools.js for
 * the file `outcome`, which is empty or holds the error.
 */
export default function installTools({ provide }) {
  const cwd = mkdtempSync(join(tmpdir(), 'dateline-tools-'));
  function report(error = '') {
    // A rename keeps a test from reading the file before the error is in it.
    writeFileSync(join(cwd, 'outcome.tmp'), String(error));
    renameSync(join(cwd, 'outcome.tmp'), join(cwd, 'outcome'));
  }
  const installing = install(cwd).then(report, report);
  provide('tools', cwd);
  return () => installing.then(() => rmSync(cwd, { recursive: true }));
}
