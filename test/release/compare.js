// Compares the working tree with a commit on seeded cases, and lists the differences by kind:
// node test/release/compare.js <commit> [family …]
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { createDraw } from '../support/draw.js';
import { FAMILIES } from './families.js';

const [commit, ...asked] = process.argv.slice(2);
const { CASES = 20_000, EXAMPLES = 3 } = process.env;

function load(root) {
  const entries = ['', 'static/', 'moment/'].map(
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
execSync(`git archive ${commit} src | tar -x -C "${folder}"`);
const kits = [load(folder), load(process.cwd())];
rmSync(folder, { recursive: true });

let unexplained = 0;
for (const name of asked.length ? asked : Object.keys(FAMILIES)) {
  const { drawCase, explain } = FAMILIES[name];
  const draw = createDraw(1);
  const kinds = {};
  for (let count = 0; count < CASES; count++) {
    const { run, ...given } = drawCase(draw);
    const [before, after] = kits.map((kit) => {
      const codes = new Set();
      return [run(kit, ({ code }) => codes.add(code)), ...codes].join(' ! ');
    });
    if (before === after) continue;
    const kind = explain(before, after, given) ?? 'UNEXPLAINED';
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
