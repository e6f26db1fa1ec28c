import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject, onTestFinished, vi } from 'vitest';
import { startServer } from '../browser/harness.js';
import { run } from '../support/new-app.js';

const tools = inject('tools');

const installError = await vi.waitFor(() => readFileSync(join(tools, 'outcome'), 'utf8'), {
  timeout: 600_000,
  interval: 200,
});
if (installError) throw new Error(installError);

/** Returns the path of a file in an installed package. */
export const installed = (path) => join(tools, 'node_modules', path);

export const ASTRO = installed('astro/astro.js');
export const NEXT = installed('next/dist/bin/next');
export const VITE = installed('vite/bin/vite.js');

const QUIET = {
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
};

export function writeFiles(app, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(app, file)), { recursive: true });
    writeFileSync(join(app, file), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** Makes an app that has the kit and the frameworks, and the files of a folder in `fixtures`. */
export function newApp(fixture, { type = 'module' } = {}) {
  const app = mkdtempSync(join(tools, 'app-'));
  const { dependencies } = JSON.parse(readFileSync(join(tools, 'package.json'), 'utf8'));
  writeFiles(app, { 'package.json': { private: true, type, dependencies } });
  if (fixture) cpSync(join(import.meta.dirname, 'fixtures', fixture), app, { recursive: true });
  return app;
}

/** Runs a tool as it is run for production, and returns what it prints. */
export function build(command, app, variables = {}) {
  const all = Object.entries({ ...QUIET, NODE_ENV: 'production', ...variables });
  return run(`${all.map((entry) => entry.join('=')).join(' ')} node ${command}`, app);
}

/** Starts a server, and returns its address and a way to stop it. */
export function launch(args, cwd, mode = 'production', variables = {}) {
  const env = { ...QUIET, NODE_ENV: mode, HOST: '127.0.0.1', ...variables };
  return startServer(args, { cwd, env });
}

/** Starts a server that stops with the test, and returns its address. */
export async function serve(...args) {
  const { url, stop } = await launch(...args);
  onTestFinished(stop);
  return url;
}
