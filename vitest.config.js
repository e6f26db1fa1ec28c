import { readdirSync, readFileSync } from 'node:fs';
import { defaultExclude, defineConfig } from 'vitest/config';
import { distAliases, react18, sourceAliases } from './test/support/aliases.js';

const reactTests = ['test/{react,components}/**/*.test.{ts,tsx}'];

// Testing Library is inlined from its ES build, so that its own imports of React follow the aliases.
const react18Aliases = [
  { find: /^react-dom\/server$/, replacement: `${react18['react-dom']}/server.node.js` },
  { find: /^(react|react-dom)(\/.*)?$/, replacement: `${react18.react}/../$1$2` },
  {
    find: /^@testing-library\/react$/,
    replacement: '@testing-library/react/dist/@testing-library/react.esm.js',
  },
];

const MINI_FOR_ROOT = {
  find: /^react-dateline$/,
  replacement: `${import.meta.dirname}/test/support/mini-with-everything.ts`,
};

// One run of `npm run test:environments` tests the built package. It leaves out the tests of private modules.
const isBuilt = process.env.KIT === 'dist';

function testsOfPrivateModules() {
  return ['core', 'react', 'server']
    .flatMap((folder) =>
      readdirSync(`test/${folder}`, { recursive: true }).map((file) => `test/${folder}/${file}`),
    )
    .filter((file) => file.includes('.test.') && readFileSync(file, 'utf8').includes('/src/'));
}

const shared = {
  testTimeout: 60_000,
  // By default one core is left idle, which on two is half.
  maxWorkers: '100%',
  execArgv: ['--expose-gc'],
};

export default defineConfig({
  resolve: { alias: isBuilt ? distAliases : sourceAliases },
  test: {
    exclude: isBuilt ? [...defaultExclude, ...testsOfPrivateModules()] : defaultExclude,
    globalSetup: ['scripts/inline.js'],
    ...shared,
    coverage: { include: ['src'], reporter: ['text-summary', 'html'] },
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/{core,oracle,date-fns,moment,rails,server}/**/*.test.{js,ts,tsx}'],
          // A process for each file would double the time. The files in jsdom cannot share one, because
          // libraries keep the window that they first saw.
          isolate: false,
          setupFiles: ['test/support/start-afresh.js'],
        },
      },
      {
        extends: true,
        test: { name: 'react-19', include: reactTests, environment: 'jsdom' },
      },
      {
        extends: true,
        resolve: { alias: react18Aliases },
        test: {
          name: 'react-18',
          include: reactTests,
          environment: 'jsdom',
          server: { deps: { inline: [/@testing-library\/react/, /zustand/, /react-day-picker/] } },
        },
      },
      {
        resolve: { alias: [MINI_FOR_ROOT, ...sourceAliases] },
        test: {
          ...shared,
          name: 'mini-react-19',
          // It compares the two entries, and so needs mini as it is.
          exclude: ['test/react/mini.test.tsx'],
          include: reactTests,
          environment: 'jsdom',
        },
      },
      {
        resolve: { alias: [MINI_FOR_ROOT, ...sourceAliases] },
        test: {
          ...shared,
          name: 'mini-server',
          include: ['test/server/{server,pre-paint}.test.tsx'],
        },
      },
      // The slow ones, each of which has an npm script of its own.
      ...['api', 'docs', 'bundles', 'soak'].map((name) => ({
        extends: true,
        test: { name, include: [`test/${name}/*.test.{js,ts,tsx}`] },
      })),
    ],
  },
});
