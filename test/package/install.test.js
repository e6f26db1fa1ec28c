import {
  copyFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { readBlocks } from '../docs/manual.js';
import { createApp, pack, run, TSC } from '../support/new-app.js';

/** Returns the shell commands that a page prints for installing, with its placeholders filled in. */
function commandsIn(page, clone) {
  return readBlocks(page)
    .filter(({ language, code }) => language === 'sh' && code.includes('npm install'))
    .flatMap(({ code }) => code.trim().split('\n'))
    .map((line) =>
      line.replace('<repository URL>', pathToFileURL('.').href).replace('<clone>', clone),
    );
}

const clone = createApp();
const [fromGit, inClone, fromTarball] = commandsIn('docs/getting-started.md', clone);

let tarball;
beforeAll(() => {
  tarball = pack();
});

test('the README leads with the same install as Getting started', () => {
  expect(commandsIn('README.md', clone)).toEqual([fromGit]);
  expect(fromGit).toMatch(/^npm install git\+/);
});

test.each([
  ['a tarball that is packed in a clean clone', 19, fromTarball, inClone],
  ['a Git URL', 18, fromGit, undefined],
])(
  'from %s, the example compiles and renders by import and by require',
  (_, react, install, prepare) => {
    if (prepare) {
      rmSync(join(clone, 'package.json'));
      run(`git clone --quiet "${resolve('.')}" .`, clone);
      run(prepare, clone);
    }
    const peers = ['react', 'react-dom', '@types/react', '@types/react-dom'].map(
      (name) => `${name}@${react}`,
    );
    const app = createApp(peers.join(' '));
    run(install, app);
    copyFileSync(new URL('example.tsx', import.meta.url), join(app, 'example.tsx'));

    for (const [type, loader] of [
      ['module', 'import {'],
      ['commonjs', 'require("react-dateline")'],
    ]) {
      run(`npm pkg set type=${type}`, app);

      run(
        `${TSC} example.tsx --strict --exactOptionalPropertyTypes --module nodenext --jsx react-jsx`,
        app,
      );
      expect(readFileSync(join(app, 'example.js'), 'utf8')).toContain(loader);
      expect(run('node example.js', app)).toBe(
        '<time dateTime="2013-11-03">November 3, 2013</time>' +
          '<time dateTime="2008-10-02">Thu, Oct 2nd</time>' +
          '<time dateTime="2008-10-02">October</time>' +
          '<b>5 minutes ago</b><span>22nd</span>',
      );
    }
  },
);

test("the README's example, as written, compiles and shows what its comments say", () => {
  const { code } = readBlocks('README.md').find(({ language }) => language === 'ts');
  const app = createApp(`"${tarball}" react@19 react-dom@19 @types/react@19 @types/react-dom@19`);
  writeFileSync(
    join(app, 'readme.tsx'),
    `${code}
    import { renderToStaticMarkup } from 'react-dom/server';
    console.log(renderToStaticMarkup(<App />));`,
  );
  run(`${TSC} readme.tsx --strict --module nodenext --jsx react-jsx`, app);
  const [, promised] = /<App \/> shows "(.+)"/.exec(code);
  expect(run('node readme.js', app).replace(/<.+?>/g, '')).toBe(promised);
});

test('npm has no script of the kit to warn about', () => {
  const output = run(
    `npm install --no-audit --no-fund --prefer-offline "${tarball}" 2>&1`,
    createApp(),
  );
  expect(output).toContain('added');
  expect(output).not.toMatch(/warn|prepare/);
});

test('the core loads where React is not installed', () => {
  const app = createApp(`"${tarball}"`);
  expect(existsSync(join(app, 'node_modules/react'))).toBe(false);
  writeFileSync(
    join(app, 'script.mjs'),
    `import { strftime } from 'react-dateline/core'; console.log(strftime('2013-11-03', '%b %o'));`,
  );
  expect(run('node script.mjs', app)).toBe('Nov 3rd');
});

test('import and require get one copy, and so one context, in Node and in a bundler', () => {
  const app = createApp(`"${tarball}" react@19`);
  writeFileSync(
    join(app, 'required.cjs'),
    `module.exports = require('react-dateline').DateProvider;`,
  );
  writeFileSync(
    join(app, 'main.mjs'),
    `import { DateProvider } from 'react-dateline'; import required from './required.cjs';
    console.log(typeof required, required === DateProvider);`,
  );
  buildSync({
    absWorkingDir: app,
    entryPoints: ['main.mjs'],
    bundle: true,
    outfile: 'bundle.cjs',
    logLevel: 'error',
  });
  expect([run('node main.mjs', app), run('node bundle.cjs', app)]).toEqual([
    'function true',
    'function true',
  ]);
});

test("the README's links and the manual's lead to files in the package", () => {
  const root = join(createApp(`"${tarball}"`), 'node_modules/react-dateline');
  const pages = [
    'README.md',
    ...readdirSync(join(root, 'docs'), { recursive: true })
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const targets = pages.flatMap((page) =>
    [...readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!http|#)([^)#]+)/g)].map(
      ([, path]) => join(dirname(page), path),
    ),
  );
  expect(targets.length).toBeGreaterThan(20);
  expect(targets.filter((path) => !existsSync(join(root, path)))).toEqual([]);
});

test('the recipes in the package compile in a strict app that has only ES2022', () => {
  const app = createApp(`"${tarball}"`);
  const recipes = join(app, 'node_modules/react-dateline/examples/recipes');
  cpSync(recipes, join(app, 'recipes'), { recursive: true });
  // React and the recipes' libraries are the checkout's, which saves installing them.
  for (const name of ['@types', 'react-day-picker', 'recharts', 'vite', 'zustand'])
    symlinkSync(resolve('node_modules', name), join(app, 'node_modules', name));
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, jsx: 'react-jsx' };
  const likeVite = { module: 'preserve', lib: ['es2022', 'dom'], types: ['vite/client'] };
  const config = { compilerOptions: { ...compilerOptions, ...likeVite }, include: ['recipes'] };
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify(config));
  expect(run(TSC, app)).toBe('');
});
