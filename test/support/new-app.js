// New apps outside the checkout, which install the kit as a user would.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

const folders = [];
afterAll(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true })));

export const TSC = `node "${resolve('node_modules/typescript/bin/tsc')}"`;

export function run(command, cwd) {
  try {
    return execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 }).trim();
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}\n${error.stderr}`, { cause: error });
  }
}

export function createApp(packages) {
  const app = mkdtempSync(join(tmpdir(), 'dateline-app-'));
  folders.push(app);
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  if (packages) run(`npm install --no-audit --no-fund --prefer-offline ${packages}`, app);
  return app;
}

/** Packs the kit as it was last built, and gives the tarball's path. */
export function pack() {
  const folder = createApp();
  return join(
    folder,
    run(`npm pack --silent --ignore-scripts "${resolve('.')}"`, folder)
      .split('\n')
      .at(-1),
  );
}
