// Installs the packed kit and the frameworks once, outside the checkout. Each test's app is a folder in there.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const PACKAGES = [
  'react@19 react-dom@19 zustand@5 typescript@~6.0 @types/react@19 @types/react-dom@19 @types/node@20',
  'vite@~8.4 @vitejs/plugin-react@6 next@~16.5 next-intl@4 astro@5 @astrojs/react@4',
  'react-router@7 @react-router/dev@7 @react-router/node@7 @react-router/serve@7 isbot@5',
  'webpack@5 terser-webpack-plugin@5 esbuild esbuild-loader@4 @rspack/core@2',
  'jest@30 jest-environment-jsdom@30 ts-jest@29.4',
  '@babel/core@7 @babel/preset-env@7 @babel/preset-react@7 @babel/preset-typescript@7',
];

export default function installTools({ provide }) {
  const cwd = mkdtempSync(join(tmpdir(), 'dateline-tools-'));
  const npm = (args) => execSync(`npm ${args}`, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  const tarball = npm(`pack --silent --ignore-scripts "${resolve('.')}"`)
    .split('\n')
    .at(-1);
  // One of Astro's dependencies asks for a newer Node, for a feature that is not used here. Astro also has
  // an older Vite of its own, and npm's search for peers that suit both never ends.
  const flags = '--no-audit --no-fund --prefer-offline --engine-strict=false --legacy-peer-deps';
  npm(`install ${flags} ./${tarball} ${PACKAGES.join(' ')}`);
  provide('tools', cwd);
  return () => rmSync(cwd, { recursive: true });
}
