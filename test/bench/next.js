// What a usual page with <PrePaint> gains in a real `next build`. It installs Next, so it takes a few minutes.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { keepOnly } from 'react-dateline/build';
import { gainOfNextPage } from '../support/next-size.js';

const NEXT = 'node_modules/next/dist/bin/next';
const cwd = mkdtempSync(join(tmpdir(), 'dateline-next-'));
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1', PORT: '0' };
const run = (command) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();

const onRoot = (code) =>
  code.replace('/mini', '').replace('[relativeMethod]', '').replace('relativeMethod, ', '');

const VARIANTS = [
  { name: 'mini' },
  {
    name: 'mini, with a Server Component as the provider',
    rewrite: (code, file) =>
      file === 'page.jsx' ? code.replace("'use client';", '') : `'use client';\n${code}`,
  },
  { name: 'the root', rewrite: onRoot },
  { name: "the root, keepOnly(['relative'])", rewrite: onRoot, define: keepOnly(['relative']) },
];

async function measure({ rewrite = (code) => code, define }) {
  cpSync('test/apps/fixtures/mini', cwd, { recursive: true });
  for (const file of ['page.jsx', 'screen.jsx'])
    writeFileSync(join(cwd, file), rewrite(readFileSync(join(cwd, file), 'utf8'), file));
  // The first two only keep Next from looking for updates.
  const config = { agentRules: false, experimental: { agentUpgrade: false }, compiler: { define } };
  writeFileSync(join(cwd, 'next.config.js'), `export default ${JSON.stringify(config)}`);
  run(`node ${NEXT} build`);

  const server = spawn(process.execPath, [NEXT, 'start', '--hostname', '127.0.0.1'], { cwd, env });
  try {
    for await (const data of server.stdout.iterator({ destroyOnReturn: false })) {
      const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(data) ?? [];
      if (url) return await gainOfNextPage(url);
    }
    throw new Error('next start printed no address.');
  } finally {
    if (server.kill()) await once(server, 'exit');
  }
}

writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
const tarball = run(`npm pack --silent --ignore-scripts "${resolve('.')}"`)
  .split('\n')
  .at(-1);
run(
  `npm install --no-audit --no-fund --prefer-offline ./${tarball} next@~16.5 react@19 react-dom@19`,
);

console.log('\n| A usual page with PrePaint, in Next.js | min+gzip |\n| --- | --- |');
for (const variant of VARIANTS)
  console.log(`| ${variant.name} | ${(await measure(variant)).toFixed(2)} kB |`);
rmSync(cwd, { recursive: true });
