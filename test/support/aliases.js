import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../../src', import.meta.url));

/** Lets tests and stories import the source by the package's name, as users do. */
export const sourceAliases = [
  { find: /^react-dateline$/, replacement: `${source}/index.ts` },
  {
    find: /^react-dateline\/(core|date-fns|rails|static|storybook)$/,
    replacement: `${source}/$1/index.ts`,
  },
];

const fromReact18 = createRequire(new URL('../react-18/package.json', import.meta.url));

/** The folders of React 18's packages, by name. */
export const react18 = Object.fromEntries(
  ['react', 'react-dom'].map((name) => [
    name,
    dirname(fromReact18.resolve(`${name}/package.json`)),
  ]),
);
