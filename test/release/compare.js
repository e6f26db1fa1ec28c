// Compares the working tree with a commit on seeded cases, and lists the differences by kind:
// node test/release/compare.js <commit> [family …]
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { createDraw } from '../support/draw.js';
import { FAMILIES } from './families.js';

const [commit, ...asked] = process.argv.slice(2);
const { CASES = 20_000, EXAMPLES = 3 } = process.env;

async function load(root) {
  // The inline scripts are not in Git, so each tree bundles its own.
  (await import(join(root, 'scripts/inline.js'))).default();
  const entries = ['', 'static/', 'moment/', 'date-fns/', 'rails/'].map(
    (entry) => `export * from './src/${entry}index.ts'`,
  );
  const { outputFiles } = buildSync({
    stdin: { contents: entries.join('\n'), resolveDir: root },
    ...{ bundle: true, format: 'cjs', jsx: 'automatic', external: ['react'], write: false },
  });
  const module = {};
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

const folder = mkdtempSync(join(tmpdir(), 'dateline-'));
execSync(`git archive ${commit} package.json scripts src | tar -x -C "${folder}"`);
symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
const kits = [await load(folder), await load(process.cwd())];
rmSync(folder, { recursive: true });

let unexplained = 0;
for (const name of asked.length ? asked : Object.keys(FAMILIES)) {
  const { drawCase, explain } = FAMILIES[name];
  const draw = createDraw(1);
  const kinds = {};
  for (let count = 0; count < CASES; count++) {
    const { run, ...given } = drawCase(draw);
    const [before, after] = kits.map((kit) => {
      const errors = new Set();
      const result = run(kit, ({ code, message }) => errors.add(`${code}: ${message}`));
      return [typeof result === 'string' ? result : JSON.stringify(result), ...errors].join(' ! ');
    });
    if (before === after) continue;
    const kind = explain?.(before, after, given) ?? 'UNEXPLAINED';
    (kinds[kind] ??= []).push(`${JSON.stringify(given)}\n      - ${before}\n      + ${after}`);
  }
  console.log(`${name}: ${CASES} cases`);
  for (const [kind, cases] of Object.entries(kinds))
    console.log(
      `  ${kind}: ${cases.length}`,
      ...cases.slice(0, EXAMPLES).map((each) => `\n    ${each}`),
    );
  unexplained += kinds.UNEXPLAINED?.length ?? 0;
}
process.exitCode = unexplained ? 1 : 0;
